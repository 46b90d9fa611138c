#include "io/tables/read_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "io/text/cells.hpp"
#include "io/text/escape.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

std::string_view name_of(TableColumn column) {
  return table_column_names.at(static_cast<std::size_t>(column));
}

Weight total_weight(const Graph& graph) {
  Weight total;
  for (const Edge& edge : graph.edges()) total = total + edge.weight;
  return total;
}

// In any of the roundings in which programs print it.
bool is_largest_double(const Number& number) {
  static const Weight least = parse_number("1.797e308", 308).numerator;
  static const Weight most = parse_number("1.8e308", 308).numerator;
  return number.denominator == 1 && number.numerator >= least && number.numerator <= most;
}

}  // namespace

TableReader::TableReader(InputFile file, const Graph& graph, const TableOptions& options)
    : rows_(std::move(file), options.limits.mebibytes << 20U),
      names_(graph, NodeNames::From::cells, options.aliases, options.names),
      layout_(find_table_layout(rows_.first_chunk(), rows_.file(), names_, options.no_path)),
      no_path_(options.no_path),
      denominator_(graph.denominator()),
      total_(total_weight(graph)),
      // Enough for any distance: 1 / 2^k has k decimal places, but 2^k has 0.3 k digits.
      most_digits_(options.limits.digits + total_.digits().size() +
                   (4 * denominator_.digits().size())),
      cell_(layout_.targets.size()) {
  if (options.distances_only) layout_.columns[3] = layout_.columns[4] = std::nullopt;
  rows_.start(layout_.delimiter);
  for (std::size_t row = 0; row < layout_.rows_above; ++row) rows_.next();
}

std::vector<std::string> TableReader::notices() const {
  std::vector<std::string> notices(layout_.notes.size());
  std::ranges::transform(layout_.notes, notices.begin(), printable);
  if (rows_.notice()) notices.push_back(printable(*rows_.notice()));
  for (NodeId node = 0; node < names_.size(); ++node) {
    const auto doubt = names_.doubt(names_.name(node));
    if (!doubt) continue;
    notices.push_back(*doubt);
    break;
  }
  return notices;
}

bool TableReader::next_row() {
  if (!rows_.next()) return false;
  ++rows_read_;
  const Rows& row = rows_.row();
  const bool cut = is_square() && row.cells() < layout_.width;
  if (cut || row.fields().size() > layout_.width) {
    refuse_totals_and_units();
    throw InputError(file(), row.line(),
                     fmt::format("this row has {} but the table has {}",
                                 count_of(row.fields().size(), "field"), layout_.width));
  }
  return true;
}

// Called for a row that is at fault in any case.
void TableReader::refuse_totals_and_units() const {
  const Rows& row = rows_.row();
  const auto filled =
      std::ranges::find_if(row.fields(), [](const Field& f) { return !f.raw.empty(); });
  const std::string_view distance = row[*layout_[TableColumn::distance]].value();
  const bool endless = !is_square() && row[*layout_[TableColumn::source]].raw.empty() &&
                       row[*layout_[TableColumn::target]].raw.empty();
  if (rows_read_ == 1 && (is_unit(distance) || (endless && !is_local_number(distance)))) {
    throw InputError(file(), row.line(), "this is a row of units, not of distances; remove it");
  }
  if (endless || (is_total_word(filled->raw) && !names_.find(filled->text()))) {
    throw InputError(file(), row.line(), "this is a row of totals, not of distances; remove it");
  }
}

NodeId TableReader::node_in(TableColumn column, std::string& misfit) const {
  const std::string name = rows_.row()[*layout_[column]].text();
  if (const auto node = names_.find(name)) return *node;
  // SciPy has -9999 for no predecessor.
  if (column == TableColumn::via && (is_missing(name) || is_negative(name) || marks_no_path(name)))
    return no_node;
  if (column != TableColumn::via) refuse_totals_and_units();
  misfit =
      fmt::format("the {} {} is {}", name_of(column), quote(name),
                  names_.is_shared(name) ? "the label of several nodes" : "no node of the graph");
  return no_node;
}

bool TableReader::marks_no_path(std::string_view text) const {
  const std::string plain = plain_cell(text, layout_.delimiter);
  return is_mark(plain, no_path_) || is_largest_number(plain);
}

// Nothing for a gap, or for a mark that cannot be a distance.
std::optional<Number> TableReader::number_in(std::size_t column, TableColumn meaning) const {
  const std::string_view text = rows_.row()[column].value();
  if (is_gap(text)) return std::nullopt;
  Number number = parse_number(text, most_digits_);
  if (number.kind == Number::Kind::malformed) {
    number = parse_number(plain_cell(text, layout_.delimiter), most_digits_);
  }
  if (number.kind == Number::Kind::finite) return number;
  if (number.kind == Number::Kind::infinite || marks_no_path(text)) return std::nullopt;
  if (number.kind != Number::Kind::malformed) return number;
  refuse_totals_and_units();
  throw InputError(
      file(), rows_.row().line(),
      fmt::format("{0} under '{1}' is not a number; if it stands for no path, give --no-edge {0}",
                  quote(text), name_of(meaning)));
}

void TableReader::read_distance(std::size_t column, TableRow& row) const {
  const std::optional<Number> length = number_in(column, TableColumn::distance);
  const std::string_view text = rows_.row()[column].value();
  if ((no_path_ || text.size() > 4) && marks_no_path(text)) row.mark = text;
  if (!length) return;
  if (length->kind != Number::Kind::finite) {
    row.misfit = fmt::format(
        "no sum of the graph's weights is {0}; if it stands for no path, give --no-edge={0}",
        quote(text));
    return;
  }
  const std::optional<Weight> units = in_units(*length, denominator_);
  if (units && *units > total_ && is_largest_double(*length)) return;
  row.route = {units.value_or(length->numerator), 0};
  if (!units) row.divisor = length->denominator;
}

void TableReader::read_path(TableRow& row) const {
  if (has(TableColumn::via)) row.route.via = node_in(TableColumn::via, row.path_misfit);
  row.misfit_without_path = row.path_misfit;
  if (!has(TableColumn::hops)) return;
  const std::size_t column = *layout_[TableColumn::hops];
  const std::optional<Number> count = number_in(column, TableColumn::hops);
  if (count && (!row.route.reachable() || !row.mark.empty()) &&
      !marks_no_path(rows_.row()[column].value())) {
    row.misfit_without_path = "the distance is inf, so the hops must be empty";
  }
  if (!row.route.reachable()) {
    row.path_misfit = row.misfit_without_path;
  } else if (count && count->kind == Number::Kind::finite && count->denominator == 1 &&
             count->numerator < Label::no_path) {
    row.route.hops = static_cast<Hops>(count->numerator.word());
  } else {
    row.path_misfit = "no path has " + quote(rows_.row()[column].value()) + " hops";
  }
}

std::optional<TableRow> TableReader::next_cell() {
  const std::vector<NodeId>& targets = layout_.targets;
  if (cell_ == targets.size()) {
    if (!next_row()) return std::nullopt;
    cell_ = 0;
    row_start_ = {{rows_.row().line()}};
    if (has(TableColumn::source)) {
      row_start_.source = node_in(TableColumn::source, row_start_.misfit);
    } else if (rows_read_ <= targets.size()) {
      row_start_.source = targets[rows_read_ - 1];
    } else {
      refuse_totals_and_units();
      row_start_.misfit = "the square has more rows than columns";
    }
  }
  TableRow row = row_start_;
  row.target = targets[cell_];
  const std::size_t column = *layout_[TableColumn::distance] + cell_++;
  read_distance(column, row);
  // The diagonal may be left out.
  if (row.source == row.target && is_missing(rows_.row()[column].value())) row.route.hops = 0;
  return row;
}

std::optional<TableRow> TableReader::next() {
  if (is_square()) return next_cell();
  if (!next_row()) return std::nullopt;
  TableRow row{{rows_.row().line()}};
  read_distance(*layout_[TableColumn::distance], row);
  read_path(row);
  row.target = node_in(TableColumn::target, row.misfit);
  row.source = node_in(TableColumn::source, row.misfit);
  return row;
}

}  // namespace congest::io
