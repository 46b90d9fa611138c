// A square of weights: the cell in row i and column j is the arc from i to j.
#include <fmt/format.h>

#include <algorithm>

#include "io/graphs/columns/columns.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/cells.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

struct RowWidths {
  std::vector<std::size_t> cells;  // By row, until the rows are too many for a matrix.
  std::vector<std::size_t> lines;
  std::size_t widest = 0;
  std::ptrdiff_t surplus = 0;  // Of numbers and gaps over words.

  RowWidths(std::string_view text, const Draft& draft) {
    for (Rows rows(text, find_delimiter(text, draft), draft.file());
         cells.size() < widest + 4 && rows.next();) {
      cells.push_back(rows.cells());
      lines.push_back(rows.line());
      widest = std::max(widest, rows.cells());
      for (const Field& field : rows.fields()) surplus += is_value(field.value()) ? 1 : -1;
    }
  }
};

[[noreturn]] void refuse_shape(std::string_view text, const Draft& draft) {
  refuse_last_totals(Rows(text, find_delimiter(text, draft), draft.file()), draft);
  if (is_triangular(text, draft)) draft.fail(0, "a triangular matrix needs its diagonal of zeros");
  const auto [cells, lines, widest, surplus] = RowWidths(text, draft);
  for (std::size_t row = 2; row < cells.size(); ++row) {
    if (cells[row] == cells[row - 1]) continue;
    draft.fail(lines[row], fmt::format("this row of the matrix has {}, but the one above has {}",
                                       count_of(cells[row], "cell"), cells[row - 1]));
  }
  draft.fail(0, "the rows are no square matrix with one name for each node; it may be cut off");
}

// What programs without an infinity write for it.
bool stands_for_infinity(std::string_view cell) {
  return is_largest_number(cell) || cell.starts_with("1.79769") ||
         (cell.size() >= 3 && cell.find_first_not_of('9') == nowhere) ||
         is_one_of(cell, {"1e9", "1e+09", "1e18", "1000000000", "1061109567"});
}

struct CellCounts {
  std::uint64_t above = 0;  // The edges above the diagonal.
  std::uint64_t below = 0;  // The edges below the diagonal.
  std::uint64_t zeros = 0;
  std::uint64_t gaps = 0;
  std::string_view huge;

  void add(NodeId from, NodeId to, std::string_view cell, const Draft& draft) {
    if (from == to || is_mark(cell, draft.options().no_edge)) return;
    if (is_gap(cell)) {
      ++gaps;
    } else if (!draft.options().no_edge && is_gap_or_zero(cell)) {
      ++zeros;
    } else {
      ++(from < to ? above : below);
      if (stands_for_infinity(cell)) huge = cell;
    }
  }

  void tell(Draft& draft) const {
    if (zeros > 0) {
      draft.note(gaps > 0 ? "warning: beside the gaps, a zero is no edge too; to make it one, give "
                            "--no-edge inf"
                          : "a zero is no edge; --no-edge names another value");
    }
    if (!huge.empty() && !draft.options().no_edge) {
      draft.warn(fmt::format(
          "{0} is read as a weight; if it stands for no edge, give --no-edge {0}", huge));
    }
    if ((above == 0) != (below == 0) && draft.way == Way::one_way && !draft.options().orientation) {
      draft.note("only one triangle is filled; if the edges are two-way, give --undirected");
    }
  }
};

}  // namespace

bool is_like_a_matrix(std::string_view text, const Draft& draft) {
  const auto [cells, lines, widest, surplus] = RowWidths(text, draft);
  return cells.size() > 2 && cells.size() <= widest + 2 && 2 * cells.size() >= widest &&
         surplus > 0 && widest > (cells[0] == 1 || is_triangular(text, draft) ? 2 : 4) &&
         !find_header(Rows(text, find_delimiter(text, draft), draft.file()), draft.options());
}

bool is_triangular(std::string_view text, const Draft& draft) {
  const auto [cells, lines, widest, surplus] = RowWidths(text, draft);
  if (cells.size() < 4 || cells.size() > widest + 2) return false;
  const std::size_t step = cells[2] > cells[1] ? 1 : -1;
  const auto uneven = [&](std::size_t above, std::size_t below) { return below != above + step; };
  return std::adjacent_find(cells.begin() + 1, cells.end(), uneven) == cells.end();
}

void read_matrix(std::string_view text, Draft& draft) {
  const std::optional<Square> square = find_square(text, draft);
  if (!square) refuse_shape(text, draft);
  draft.title = square->names.empty() ? "matrix with nodes from 0" : "matrix";
  const bool triangle = square->part != Square::Part::all;
  if (triangle) draft.title = "triangular " + draft.title;
  draft.way = triangle ? Way::two_way : Way::one_way;
  draft.twins_are_edges = !triangle;
  draft.use_own_weights(true);
  for (const std::string& note : square->notes) draft.note(note);
  if (!square->names.empty() && std::ranges::all_of(square->names, is_value) &&
      !only_count(square->names)) {
    draft.note("the numbers along the side of the matrix are read as names");
  }
  for (std::size_t node = 0; node < square->size; ++node) {
    draft.node(square->names.empty() ? std::to_string(node) : square->names[node], 0);
  }

  DecimalMark mark(draft);
  CellCounts counts;
  square->for_each_cell([&](NodeId from, NodeId to, std::string_view cell, std::size_t line) {
    mark.survey(cell, line);
    counts.add(from, to, cell, draft);
  });
  mark.choose(square->delimiter == ';');
  counts.tell(draft);
  draft.expect_edges(counts.above + counts.below, 0);

  square->for_each_cell([&](NodeId from, NodeId to, std::string_view cell, std::size_t line) {
    const auto& no_edge = draft.options().no_edge;
    if ((no_edge && from != to ? is_gap(cell) : is_gap_or_zero(cell)) || is_mark(cell, no_edge))
      return;
    if (!is_value(cell)) {
      draft.fail(line, "the weight " + quote(cell) +
                           " is not a number; if it stands for no edge, give --no-edge " +
                           quote(cell));
    }
    draft.add_edge({from, to, mark.plain(cell)}, line);
  });
}

}  // namespace congest::io
