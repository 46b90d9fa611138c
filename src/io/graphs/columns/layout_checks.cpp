// Holds the rows to the layout that layout.cpp has found.
#include <fmt/format.h>

#include <algorithm>

#include "io/graphs/columns/layout.hpp"
#include "io/text/text.hpp"

namespace congest::io {

void check_width(const Rows& row, const Layout& layout, const Preamble& preamble,
                 const Draft& draft) {
  const std::size_t width = row.fields().size();
  const bool headed = !layout.names.empty();
  if (width == 1 && !headed) {
    draft.fail(row.line(), "an edge needs two nodes, but the line has only " + quote(row[0].raw) +
                               ". Write an isolated node as a self-loop, or give the --format; "
                               "adjacency lists are not read");
  }
  // Below a header, a short row has empty cells. KONECT may leave out a time.
  if (headed ? width <= layout.width : width == layout.width) return;
  if (!headed && preamble.konect && std::min(width, layout.width) >= 3) return;
  if (!headed && draft.options().unweighted && width <= 3 && layout.width == 3) return;
  draft.fail(row.line(),
             fmt::format("this line has {} but line {} has {}{}", count_of(width, "field"),
                         layout.first_line, layout.width,
                         headed ? ""
                                : ". Give every edge a weight or none, start a title with #, or "
                                  "give --format counted; adjacency lists are not read"));
}

void check_empty_columns(const Layout& layout, const WeightAttribute& weight, Draft& draft) {
  for (std::size_t column = 0; column < layout.names.size() && !draft.options().unweighted;
       ++column) {
    const std::string& name = layout.names[column];
    const std::string cause = "the column " + quote(name) + " has no weights";
    if (weight_rank(name, draft.options())) {
      draft.fail(layout.first_line, cause + "; give --weight or --unweighted");
    }
    const bool is_end = column == layout.from || column == layout.to;
    if (!is_end && weight_word_rank(name) && !weight.has(name)) draft.warn(cause);
  }
}

}  // namespace congest::io
