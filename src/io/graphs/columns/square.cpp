#include "io/graphs/columns/square.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <span>
#include <utility>

#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

using SideNames = std::vector<std::string>;

constexpr std::size_t most_titles_above = 4;

struct RowOutline {
  std::size_t fields;
  std::size_t cells;
  std::string first;
};

// Nothing once the rows are too many for their width, which an edge list soon shows.
std::optional<std::vector<RowOutline>> outline_of(Rows rows) {
  std::vector<RowOutline> outline;
  for (std::size_t widest = 0; rows.next();) {
    widest = std::max(widest, rows.cells());
    if (outline.size() > widest + 2) return std::nullopt;
    outline.push_back({rows.fields().size(), rows.cells(), rows[0].text()});
  }
  return outline;
}

bool can_be_names(const SideNames& names) {
  return std::set(names.begin(), names.end()).size() == names.size() &&
         std::ranges::count(names, "") == 0;
}

// One side may merely count, as R's `V1, V2` and the index of pandas do.
bool match_sides(Square& square, const SideNames& columns, const SideNames& rows) {
  square.row_nodes.resize(square.size);
  std::iota(square.row_nodes.begin(), square.row_nodes.end(), 0);
  if (!can_be_names(columns) || !can_be_names(rows)) return false;
  square.names = columns.empty() ? rows : columns;
  if (columns.empty() || rows.empty()) return true;
  std::map<std::string_view, NodeId> column_named;
  for (const std::string& name : columns) column_named.emplace(name, column_named.size());
  square.named_twice = std::ranges::all_of(
      rows, [&](const std::string& name) { return column_named.contains(name); });
  if (square.named_twice) {
    std::ranges::transform(rows, square.row_nodes.begin(),
                           [&](const std::string& name) { return column_named.at(name); });
    return true;
  }
  // R writes the column `101` as `X101`.
  const auto prefixed = [](const std::string& column, const std::string& row) {
    return column == "X" + row;
  };
  if (only_count(columns) || std::ranges::equal(columns, rows, prefixed)) square.names = rows;
  return square.names == rows || only_count(rows);
}

// Returns whether the diagonal is empty throughout.
bool survey_cells(Square& square) {
  std::string_view first;
  std::size_t blank = 0;
  std::size_t even = 0;
  std::size_t empty = 0;
  square.all_values = true;
  Rows row = square.body;
  for (const NodeId node : square.row_nodes) {
    row.next();
    for (std::size_t column = square.first_column; column < row.fields().size(); ++column) {
      square.all_values = square.all_values && is_value(row[column].value());
    }
    const std::string_view cell = row[square.first_column + node].value();
    if (node == square.row_nodes[0]) first = cell;
    blank += is_gap_or_zero(cell) ? 1 : 0;
    even += is_gap_or_zero(cell) || cell == first ? 1 : 0;
    empty += cell.empty() ? 1 : 0;
  }
  square.blank_diagonal = blank == square.size;
  square.even_diagonal = 2 * even > square.size;
  return empty == square.size;
}

// Numbers along a side may be cells instead: of a matrix that is cut off, or of a symmetric one
// whose diagonal is empty from the corner on.
bool names_are_cells(const Square& square, bool header, bool empty_from_corner) {
  if (square.names.empty() || !std::ranges::all_of(square.names, is_value)) return false;
  if (!header) return !square.blank_diagonal || !only_count(square.names);
  if (square.first_column == 0) return !square.blank_diagonal;
  return empty_from_corner && square.delimiter != Rows::spaces && !only_count(square.names);
}

std::optional<Square> fit(Square square, std::span<const RowOutline> outline, bool header) {
  SideNames columns;
  std::string corner;
  if (header) {
    square.body.next();
    for (const Field& field : square.body.fields()) columns.push_back(field.text());
    outline = outline.subspan(1);
    if (square.first_column == 1 && columns.size() == outline.size() + 1) {
      corner = columns.front();
      columns.erase(columns.begin());
    }
    if (columns.size() != outline.size() || (!corner.empty() && is_value(corner))) return {};
  }
  square.size = outline.size();
  const std::size_t width = square.size + square.first_column;
  if (!header && square.first_column == 0 && outline.size() > 1 && !is_value(outline[1].first))
    return {};
  SideNames rows;
  for (const RowOutline& row : outline) {
    if (row.fields > width || row.cells < width || (row.fields == 0 && row.cells > width))
      return {};
    if (square.first_column == 1) rows.push_back(row.first);
  }
  if (square.size == 0 || !match_sides(square, columns, rows)) return {};
  const bool empty_diagonal = survey_cells(square);
  if (names_are_cells(square, header, empty_diagonal && corner.empty())) return {};
  return square;
}

std::optional<Square> fit_any_names(Square square, std::span<const RowOutline> outline) {
  for (const std::size_t first_column : {1, 0}) {
    square.first_column = first_column;
    for (const bool header : {true, false}) {
      if (outline.empty()) return std::nullopt;
      if (auto found = fit(square, outline, header)) return found;
    }
  }
  return std::nullopt;
}

std::optional<Square> square_from(Square square) {
  const auto outline = outline_of(square.body);
  if (!outline || outline->empty()) return std::nullopt;
  // `n`, or `n n`.
  Square sized = square;
  sized.states_size = sized.body.next() && sized.body.fields().size() <= 2 &&
                      is_digits(sized.body[0].raw) &&
                      sized.body.fields().back().raw == sized.body[0].raw;
  if (sized.states_size) {
    auto found = fit_any_names(sized, std::span(*outline).subspan(1));
    if (found && found->size == to_count(sized.body[0].raw)) return found;
  }
  return fit_any_names(std::move(square), *outline);
}

std::optional<Square> square_below_titles(Square square) {
  for (; square.titles <= most_titles_above; ++square.titles) {
    // A node without arcs has a row of empty cells.
    Square gapped = square;
    gapped.body.keep_empty_rows();
    if (auto found = square_from(gapped); found && found->names.empty()) return found;
    if (auto found = square_from(square)) return found;
    if (!square.body.next() || is_value(square.body[0].value())) break;
    if (Rows next = square.body;
        !next.next() || next.fields().size() == square.body.fields().size())
      break;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Square> find_square(std::string_view text, const Draft& draft) {
  for (const char delimiter : {'\t', ';', ',', '|', Rows::spaces}) {
    if (delimiter != Rows::spaces && text.find(delimiter) == nowhere) continue;
    try {
      Square square{Rows(text, delimiter, draft.file()), delimiter};
      auto found = square_below_titles(square);
      if (const std::size_t margin = square.body.empty_columns(); !found && margin > 0) {
        square.body.skip_columns(margin);
        found = square_below_titles(square);
      }
      if (found && (found->size > 1 || found->all_values)) return found;
    } catch (const InputError&) {
      continue;  // The quotes belong to another delimiter.
    }
  }
  return std::nullopt;
}

}  // namespace congest::io
