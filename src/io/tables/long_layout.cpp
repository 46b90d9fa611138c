// A table with a row for each pair.
#include <algorithm>
#include <ranges>

#include "io/graphs/draft/attributes.hpp"
#include "io/tables/table_layout.hpp"
#include "io/text/cells.hpp"
#include "io/text/rows.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// By TableColumn, the best first. Among them are those of pandas, R's melt and pgRouting.
constexpr std::array<std::string_view, 5> column_words = {
    "source from src origin startvid start sourceid fromid sourcenode fromnode node1 var1 level0 u "
    "s i row",
    "target to dst dest destination endvid end targetid toid targetnode tonode node2 var2 level1 v "
    "t j col column variable",
    "distance aggcost dist length cost weight value d", "hops hopcount",
    "via predecessor pred prev previous parent"};

std::optional<std::size_t> column_of(const std::vector<std::string>& keys, std::string_view words) {
  for (auto word = take_word(words); !word.empty(); word = take_word(words)) {
    if (std::ranges::count(keys, word) > 1) break;
    const auto found = std::ranges::find(keys, word);
    if (found != keys.end()) return found - keys.begin();
  }
  return std::nullopt;
}

bool first_column_counts(Sample rows, std::size_t column) {
  return only_count(rows | std::views::transform([&](const auto& row) { return row[column]; }));
}

std::optional<TableLayout> named_layout(Sample rows, char delimiter, const std::string& file) {
  std::vector<std::string> header = rows[0].fields;
  // R writes no name above the names of the rows.
  const Sample body = rows.subspan(1);
  const auto wider = [&](const SampleRow& row) { return row.fields.size() > header.size(); };
  if (std::ranges::any_of(body, wider) &&
      (first_column_counts(body, 0) ||
       (rows[0].quoted && body[0].quoted && is_digits(body[0][0])))) {
    header.emplace(header.begin());
  }
  std::vector<std::string> keys(header.size());
  std::ranges::transform(header, keys.begin(), name_key);
  TableLayout layout{.width = header.size(), .rows_above = 1};
  auto& columns = layout.columns;
  for (std::size_t i = 0; i < columns.size(); ++i)
    columns.at(i) = column_of(keys, column_words.at(i));
  if (!columns[0] || !columns[1]) return std::nullopt;

  std::vector<std::size_t> others;
  for (std::size_t column = 0; column < keys.size(); ++column) {
    if (!keys[column].empty() && std::ranges::count(columns, column) == 0) others.push_back(column);
  }
  if (!columns[2]) {
    const auto weighs = [&](std::size_t column) {
      return weight_word_rank(header[column]).has_value();
    };
    if (others.size() != 1 && std::ranges::count_if(others, weighs) != 1) {
      if (delimiter == Rows::spaces) return std::nullopt;
      throw InputError(file, rows[0].line, "the header needs one column 'distance'");
    }
    columns[2] = others.size() == 1 ? others[0] : *std::ranges::find_if(others, weighs);
    std::erase(others, *columns[2]);
  }
  // A title such as `Distances from A to B` has those words too.
  if (delimiter == Rows::spaces && !body.empty() &&
      (body[0].cells < 3 || !is_value(plain_cell(body[0][*columns[2]])) ||
       body[0][*columns[2]].empty()))
    return std::nullopt;
  if (keys[*columns[2]] != "distance")
    layout.notes.push_back("distances from " + quote(header[*columns[2]]));
  for (const std::size_t column : others | std::views::take(10)) {
    layout.notes.push_back("the column " + quote(header[column]) + " is ignored");
  }
  return layout;
}

// `0,1,2` is the header of pandas, unless it can be the one row from 0 to 1.
bool is_numbered_header(Sample rows, std::size_t first, const NodeNames& names) {
  const SampleRow& row = rows[0];
  if (row[first + 2] == "0" && !names.find(row[first]) && !is_digits(row[first])) {
    return row[first].empty() || row[first] != row[first + 1];  // As in `,,0` above a series.
  }
  if (row[first] != "0" || row[first + 1] != "1" || row[first + 2] != "2") return false;
  return !names.find("0") || !names.find("1") ||
         (first > 0 && row[first - 1].empty() && first > empty_margin(rows)) ||
         std::ranges::any_of(rows.subspan(1), [&](const SampleRow& other) {
           return names.find(other[first]) == names.find("0") &&
                  names.find(other[first + 1]) == names.find("1");
         });
}

std::optional<TableLayout> positional_layout(Sample rows, const NodeNames& names) {
  std::size_t first = empty_margin(rows);
  std::size_t width = 0;
  for (const SampleRow& row : rows) width = std::max(width, row.fields.size());
  const bool indexed = width - first == 4 || width - first == 6;
  if (indexed && first_column_counts(rows.subspan(rows[0][first].empty() ? 1 : 0), first)) ++first;
  const std::size_t count = width - first;
  if (count < 3 || count > 5 || rows[0].cells < first + 3) return std::nullopt;
  const std::string distance = plain_cell(rows[0][first + 2]);
  if (is_missing(distance) ? !names.find(rows[0][first + 1]) : !is_value(distance))
    return std::nullopt;

  TableLayout layout{.width = width,
                     .rows_above = is_numbered_header(rows, first, names) ? 1U : 0U};
  for (std::size_t column = 0; column < count; ++column) layout.columns.at(column) = first + column;
  const auto has_a_word = [&](const SampleRow& row) { return !is_value(row[first + 3]); };
  if (count == 4 && std::ranges::any_of(rows, has_a_word))
    std::swap(layout.columns[3], layout.columns[4]);
  std::string note = "no header names the columns, so they are read as";
  for (std::size_t column = 0; column < layout.columns.size(); ++column) {
    if (layout.columns.at(column))
      note.append(column == 0 ? " " : ", ").append(table_column_names.at(column));
  }
  layout.notes.push_back(note);
  return layout;
}

void settle_by_ends(NodeNames& names, Sample rows, const TableLayout& layout) {
  std::vector<std::string> ends;
  for (const SampleRow& row : rows.subspan(layout.rows_above)) {
    ends.push_back(row[*layout[TableColumn::source]]);
    ends.push_back(row[*layout[TableColumn::target]]);
  }
  names.settle(ends);
}

}  // namespace

std::optional<TableLayout> long_layout(Sample rows, char delimiter, const std::string& file,
                                       NodeNames& names) {
  auto layout = named_layout(rows, delimiter, file);
  if (!layout) layout = positional_layout(rows, names);
  if (layout) settle_by_ends(names, rows, *layout);
  return layout;
}

}  // namespace congest::io
