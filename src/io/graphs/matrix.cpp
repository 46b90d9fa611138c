// A square of weights: the cell in row i and column j is the arc from i to j.
#include <fmt/format.h>

#include <algorithm>

#include "io/graphs/columns/columns.hpp"
#include "io/graphs/columns/decimal_mark.hpp"
#include "io/graphs/columns/layout.hpp"
#include "io/graphs/columns/square.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/cells.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

[[noreturn]] void refuse_shape(std::string_view text, const Draft& draft) {
  Rows rows(text, find_delimiter(text, draft), draft.file());
  refuse_last_totals(rows, draft);
  std::size_t count = 0;
  std::size_t cells = 0;
  for (; rows.next(); ++count) {
    if (count > 1 && rows.cells() != cells) {
      draft.fail(rows.line(), fmt::format("this row of the matrix has {}, but the one above has {}",
                                          count_of(rows.cells(), "cell"), cells));
    }
    cells = rows.cells();
  }
  draft.fail(0, fmt::format("{} of {} are no square matrix with one name for each node; the file "
                            "may be cut off",
                            count_of(count, "row"), count_of(cells, "cell")));
}

template <class Visit>
void for_each_cell(const Square& square, const Visit& visit) {
  Rows row = square.body;
  for (const NodeId from : square.row_nodes) {
    row.next();
    for (NodeId to = 0; to < square.size; ++to) {
      visit(from, to, row[square.first_column + to].value(), row.line());
    }
  }
}

// What programs without an infinity write for it.
bool stands_for_infinity(std::string_view cell) {
  return cell.size() >= 3 &&
         (cell.find_first_not_of('9') == nowhere || cell.starts_with("1.79769") ||
          is_one_of(cell, {"1e9", "1e+09", "1e18", "1000000000", "1061109567", "2147483647",
                           "9223372036854775807"}));
}

struct CellCensus {
  std::uint64_t above = 0;  // Edges above the diagonal...
  std::uint64_t below = 0;  // ...and below it.
  std::uint64_t zeros = 0;
  std::uint64_t gaps = 0;
  std::string_view huge;

  void add(NodeId from, NodeId to, std::string_view cell, const Draft& draft) {
    if (from == to || draft.is_no_edge(cell)) return;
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
    if ((above == 0) != (below == 0) && !draft.options().orientation) {
      draft.note("only one triangle is filled; if the edges are two-way, give --undirected");
    }
  }
};

}  // namespace

void read_matrix(std::string_view text, Draft& draft) {
  const std::optional<Square> square = find_square(text, draft);
  if (!square) refuse_shape(text, draft);
  draft.title = square->names.empty() ? "matrix with nodes from 0" : "matrix";
  draft.way = Way::one_way;
  draft.twins_are_edges = true;
  draft.use_own_weights(true);
  if (square->titles > 0) draft.note(count_of(square->titles, "row") + " above the matrix skipped");
  if (!square->names.empty() && std::ranges::all_of(square->names, is_value) &&
      !only_count(square->names)) {
    draft.note("the numbers along the side of the matrix are read as names");
  }
  for (std::size_t node = 0; node < square->size; ++node) {
    draft.node(square->names.empty() ? std::to_string(node) : square->names[node], 0);
  }

  DecimalMark mark(draft);
  CellCensus census;
  for_each_cell(*square, [&](NodeId from, NodeId to, std::string_view cell, std::size_t line) {
    mark.survey(cell, line);
    census.add(from, to, cell, draft);
  });
  mark.choose(square->delimiter == ';');
  census.tell(draft);
  draft.expect_edges(census.above + census.below, 0);

  for_each_cell(*square, [&](NodeId from, NodeId to, std::string_view cell, std::size_t line) {
    const bool zero_is_edge = draft.options().no_edge && from != to;
    if ((zero_is_edge ? is_gap(cell) : is_gap_or_zero(cell)) || draft.is_no_edge(cell)) return;
    if (!is_value(cell)) draft.fail(line, "the weight " + quote(cell) + " is not a number");
    draft.add_edge({from, to, mark.plain(cell)}, line);
  });
}

}  // namespace congest::io
