#include "io/tables/read_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

enum Column : std::uint8_t { source, target, distance, hops, via };
constexpr std::array<std::string_view, 5> column_names = {"source", "target", "distance", "hops",
                                                          "via"};

// Enough for any distance of the graph: 1 / 2^k has k decimal places, but 2^k has 0.3 k digits.
std::size_t most_digits_of(const Graph& graph, const Limits& limits) {
  Weight total;
  for (const Edge& edge : graph.edges()) total = total + edge.weight;
  return limits.digits + total.digits().size() + (4 * graph.denominator().digits().size());
}

char delimiter_of(std::string_view text) {
  Lines lines(text);
  const std::string_view header = lines.next_content("#%") ? lines.text() : "";
  const std::size_t first = header.find_first_of(",;\t");
  return first == std::string_view::npos ? ',' : header[first];
}

}  // namespace

TableReader::TableReader(InputFile file, const Graph& graph, const Limits& limits)
    : file_(std::move(file)),
      denominator_(graph.denominator()),
      most_digits_(most_digits_of(graph, limits)),
      most_bytes_(limits.mebibytes << 20U) {
  // Other programs do not guard names against spreadsheets, so the bare name counts as well.
  for (NodeId node = 0; node < graph.size(); ++node)
    ids_.emplace(inert_cell(graph.name(node)), node);
  for (NodeId node = 0; node < graph.size(); ++node) ids_.emplace(graph.name(node), node);

  if (!next_fields()) throw InputError(file_.name(), 0, "the table is empty");
  const std::vector<Field>& header = rows_->fields();
  width_ = header.size();
  for (std::size_t column = 0; column < columns_.size(); ++column) {
    const auto named = [&](const Field& field) {
      return same_word(field.raw, column_names.at(column));
    };
    if (std::ranges::count_if(header, named) != 1) {
      throw InputError(file_.name(), rows_->line(),
                       "the header needs one column " + quote(column_names.at(column)) +
                           ", as in source,target,distance,hops,via");
    }
    columns_.at(column) = std::ranges::find_if(header, named) - header.begin();
  }
}

// The bytes up to the last line end, if that lies at or after `from`.
std::size_t TableReader::whole_lines(std::size_t from) const {
  const std::string_view line_feed = encoding_->line_end;
  const std::size_t unit = line_feed.size();
  std::string carriage_return(line_feed);
  std::ranges::replace(carriage_return, '\n', '\r');
  // A carriage return ends a line only if what follows is known, and is no part of that line end.
  bool may_follow = true;
  for (std::size_t end = bytes_.size() / unit * unit; end > from; end -= unit) {
    const std::string_view last = std::string_view(bytes_).substr(end - unit, unit);
    if (last == line_feed || (last == carriage_return && !may_follow)) return end;
    may_follow = last == carriage_return;
  }
  return 0;
}

bool TableReader::refill() {
  text_line_ += std::ranges::count(text_, '\n');
  text_.clear();
  std::size_t line = text_line_;
  bool in_quotes = false;
  for (bool more = true; more && (text_.empty() || in_quotes);) {
    const std::size_t searched = bytes_.size();
    more = file_.read(bytes_);
    if (bytes_.size() + text_.size() > most_bytes_) {
      throw InputError(file_.name(), text_line_,
                       fmt::format("a row is past the limit of {} MiB", most_bytes_ >> 20U));
    }
    if (!encoding_) encoding_ = encoding_of(bytes_, file_.name());
    const std::size_t size = more ? whole_lines(searched) : bytes_.size();
    const std::string lines = decode(bytes_.substr(0, size), *encoding_, file_.name(), line);
    bytes_.erase(0, size);
    line += std::ranges::count(lines, '\n');
    in_quotes = in_quotes != (std::ranges::count(lines, '"') % 2 == 1);
    text_ += lines;
  }
  if (delimiter_ == 0) delimiter_ = delimiter_of(text_);
  rows_.emplace(text_, delimiter_, file_.name(), text_line_);
  return !text_.empty();
}

bool TableReader::next_fields() {
  while (!rows_ || !rows_->next()) {
    if (!refill()) return false;
  }
  return true;
}

NodeId TableReader::node_in(std::size_t column, TableRow& row) const {
  const std::string name = (*rows_)[columns_.at(column)].text();
  if (name.empty() && column == via) return no_node;
  if (const auto found = ids_.find(name); found != ids_.end()) return found->second;
  row.misfit =
      fmt::format("the {} {} is no node of the graph", column_names.at(column), quote(name));
  return no_node;
}

void TableReader::read_label(TableRow& row) const {
  using Kind = Number::Kind;
  const auto number_in = [&](Column column) {
    const std::string_view text = trim((*rows_)[columns_.at(column)].raw);
    Number number = parse_number(text, most_digits_);
    if (number.kind == Kind::malformed && (column == distance || !text.empty())) {
      throw InputError(
          file_.name(), row.line,
          fmt::format("{} under '{}' is not a number", quote(text), column_names.at(column)));
    }
    return std::pair(text, std::move(number));
  };
  const auto [distance_text, length] = number_in(distance);
  const auto [hops_text, count] = number_in(hops);
  if (length.kind == Kind::infinite) {
    if (!hops_text.empty()) row.misfit = "the distance is inf, so the hops must be empty";
    return;
  }
  const auto units = length.kind == Kind::finite ? in_units(length, denominator_) : std::nullopt;
  if (!units) {
    row.misfit = "no sum of the graph's weights is " + quote(distance_text);
  } else if (count.kind != Kind::finite || count.denominator != 1 ||
             count.numerator >= Label::no_path) {
    row.misfit = "no path has " + quote(hops_text) + " hops";
  } else {
    row.route.distance = *units;
    row.route.hops = static_cast<Hops>(count.numerator.word());
  }
}

std::optional<TableRow> TableReader::next() {
  if (!next_fields()) return std::nullopt;
  TableRow row{rows_->line()};
  if (rows_->fields().size() > width_) {
    throw InputError(file_.name(), row.line,
                     fmt::format("this row has {} fields but the header has {}",
                                 rows_->fields().size(), width_));
  }
  read_label(row);
  row.route.via = node_in(via, row);
  row.target = node_in(target, row);
  row.source = node_in(source, row);
  return row;
}

}  // namespace congest::io
