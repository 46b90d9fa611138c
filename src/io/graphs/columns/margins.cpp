// What stands around the edges in a spreadsheet or a data frame.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <vector>

#include "io/graphs/columns/columns.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

std::vector<Field> filled_fields(const Rows& row) {
  std::vector<Field> filled = row.fields();
  std::erase_if(filled, [](const Field& field) { return field.raw.empty(); });
  return filled;
}

// The width that most of the first rows have, if two of them do or there are only two.
std::optional<std::size_t> usual_width(Rows rows) {
  std::map<std::size_t, std::size_t> rows_with;
  std::size_t usual = 0;
  std::size_t seen = 0;
  for (; seen < 24 && rows.next(); ++seen) {
    const std::size_t width = rows.fields().size();
    ++rows_with[width];
    if (width > 1 && rows_with[width] >= rows_with[usual]) usual = width;
  }
  if (rows_with[usual] >= 2 || (seen == 2 && rows_with[1] == 1)) return usual;
  return std::nullopt;
}

// An edge of another shape, or a line of an adjacency list, names nodes that other rows name too.
bool is_title(const Rows& row, std::size_t width) {
  const std::vector<Field> words = filled_fields(row);
  if (row.fields().size() == width || words[0].is_numeric() ||
      (words.size() == 3 && words[2].is_numeric() && width == 2)) {
    return false;
  }
  const std::string_view second = words[std::min<std::size_t>(1, words.size() - 1)].raw;
  for (Rows below = row; below.next();) {
    if (below.fields().size() != width) continue;
    for (const Field& field : below.fields()) {
      if (field.raw == words[0].raw || (field.raw == second && !field.is_numeric())) return false;
    }
  }
  return true;
}

// Whether the row `0,1,2` is unlike all below it: they name nodes by words, or write 2 as `2.0`.
bool is_unlike_the_rest(Rows rows) {
  bool words = true;
  bool points = rows.fields().size() == 3;
  bool padded = false;
  std::size_t below = 0;
  for (; (words || points) && rows.next(); ++below) {
    words = words && !rows[0].is_numeric() && !rows[1].is_numeric();
    points = points && rows[2].raw.find_first_of(".,") != nowhere;
    padded = padded || rows[2].raw.ends_with(".0") || rows[2].raw.ends_with(",0");
  }
  return below > 1 && (words || (points && padded));
}

// A stacked table of pandas has two names, which may be empty, and then the 0 of its values.
std::optional<Header> stacked_header(const Rows& first, Draft& draft) {
  const std::size_t from = first.fields().size() == 4 && first[0].raw.empty() ? 1 : 0;
  Rows next = first;
  if (first.fields().size() != from + 3 || first[from + 2].raw != "0" || first[from].is_numeric() ||
      first[from + 1].is_numeric() || !next.next() || next[0].raw.empty() || names_recur(first)) {
    return std::nullopt;
  }
  Header header{.from = from, .to = from + 1, .rows = 1, .line = first.line()};
  for (const Field& field : first.fields()) header.names.push_back(field.text());
  if (first[0].raw.empty() || next[0].is_numeric() || as_header({first[0], first[1]}, {}))
    return header;
  draft.warn(
      fmt::format("the first row is read as an edge; if it is the header that pandas writes, give "
                  "--columns {},{}",
                  first[0].raw, first[1].raw));
  return std::nullopt;
}

}  // namespace

void skip_titles(Rows& body, Draft& draft) {
  constexpr std::size_t most_titles = 10;
  const auto width = usual_width(body);
  Rows row = body;
  for (std::size_t titles = 0; width && titles < most_titles && row.next(); ++titles) {
    const bool weightless = draft.options().default_weight && row.fields().size() == 2;
    if (weightless || !is_title(row, *width)) return;
    draft.note(fmt::format("line {} is skipped as a title; it starts with {}", row.line(),
                           quote(filled_fields(row)[0].raw)));
    body = row;
  }
}

std::optional<Header> numbered_header(const Rows& body, char delimiter, Draft& draft) {
  Rows first = body;
  if (!first.next() || draft.options().columns) return std::nullopt;
  if (auto header = stacked_header(first, draft)) return header;
  const std::size_t index = first[0].raw.empty() ? 1 : 0;
  const std::size_t width = first.fields().size() - index;
  if (width < 2 || width > 3) return std::nullopt;
  Header header{.from = index, .to = index + 1, .rows = 1, .line = first.line()};
  header.names.resize(index);
  for (std::size_t column = 0; column < width; ++column) {
    header.names.push_back(std::to_string(column));
    if (first[index + column].raw != header.names.back()) return std::nullopt;
  }
  if (index == 1) return body.empty_columns() == 0 ? std::optional(header) : std::nullopt;
  if (first.line() > 1 && delimiter == Rows::spaces) return std::nullopt;
  if (is_unlike_the_rest(first)) {
    draft.note("the first row is read as a header; if it is an edge, give --columns 1,2");
    return header;
  }
  // `0 1` starts too many edge lists to be worth a doubt.
  if (delimiter != Rows::spaces || width == 3) {
    draft.warn(
        "the first row is read as an edge; if it is the header that pandas writes, give "
        "--columns 0,1");
  }
  return std::nullopt;
}

bool has_row_names(const Rows& body, std::size_t width, char delimiter) {
  Numbering numbering;
  bool quoted = true;
  bool full = false;
  // `1,2,3,5` may be an edge of weight 3.5 as well.
  bool split_decimals = delimiter == ',';
  for (Rows row = body; row.next() && (quoted || numbering.counts());) {
    if (row.cells() <= width || row.fields().size() > width + 1) return false;
    full = full || row.fields().size() > width;
    quoted = quoted && row[0].quoted && is_digits(row[0].raw);
    numbering.add(row[0].raw);
    split_decimals = split_decimals && is_digits(row[width - 1].raw) && is_digits(row[width].raw);
  }
  return full && (quoted || (numbering.counts() && !split_decimals));
}

void warn_of_margins(const Layout& layout, Draft& draft) {
  Rows row = layout.body;
  row.next();
  Numbering numbering;
  numbering.add(row[0].raw);
  bool odd_first = !row[layout.from].is_numeric() && !row[layout.to].is_numeric();
  bool maybe_index = layout.width == 4 && layout.from == 0;
  std::size_t below = 0;
  for (; (odd_first || maybe_index) && row.next(); ++below) {
    odd_first = odd_first && row[layout.from].is_numeric() && row[layout.to].is_numeric();
    numbering.add(row[0].raw);
    maybe_index = maybe_index && numbering.counts();
  }
  if (below < 2) return;
  if (maybe_index) draft.warn("column 1 counts the rows; if it is an index, give --columns 2,3");
  if (odd_first) {
    draft.warn(fmt::format("line {} is read as an edge; if it is a title, start it with #",
                           layout.first_line));
  }
}

void refuse_last_totals(Rows rows, const Draft& draft) {
  std::size_t line = 0;
  while (rows.next()) line = is_total_word(rows[0].raw) ? rows.line() : 0;
  if (line > 0) draft.fail(line, "this is a row of totals; remove it");
}

void refuse_totals_and_units(const Rows& row, bool first, const Layout& layout,
                             const Draft& draft) {
  const bool no_from = row[layout.from].raw.empty();
  const bool no_to = row[layout.to].raw.empty();
  const bool broken = no_from || no_to || row.fields().size() < layout.width;
  if (!broken && !first) return;
  const std::vector<Field> filled = filled_fields(row);
  if (std::ranges::any_of(filled, &Field::is_numeric)) {
    const bool lacks_an_end = no_from || no_to || row[layout.to].is_numeric();
    if ((broken && lacks_an_end && is_total_word(filled[0].raw)) || (no_from && no_to)) {
      draft.fail(row.line(), "this is a row of totals, not an edge; remove it");
    }
    return;
  }
  Rows next = row;
  if (!first || !next.next()) return;
  const bool only_units = std::ranges::all_of(
      filled, [](const Field& field) { return is_unit(field.raw) || is_missing(field.raw); });
  bool units = (no_from && no_to) || (filled.size() == 1 && only_units);
  for (std::size_t column = 0; column < row.fields().size(); ++column) {
    if (column == layout.from || column == layout.to) continue;
    units = units || ((only_units || is_unit(row[column].raw)) && next[column].is_numeric());
  }
  if (units) draft.fail(row.line(), "this is a row of units, not an edge; remove it");
}

}  // namespace congest::io
