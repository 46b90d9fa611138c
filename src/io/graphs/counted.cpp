// `n m`, perhaps with a source, and then m edges, as textbooks and contests write a graph.
#include <fmt/format.h>

#include "io/graphs/columns/counts.hpp"
#include "io/graphs/columns/decimal_mark.hpp"
#include "io/graphs/columns/preamble.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

void check_counted_body(const Counts& counts, Draft& draft) {
  if (counts.rows > 0 && (counts.width < 2 || counts.width > 3)) {
    Rows row = counts.body;
    row.next();
    draft.fail(row.line(), "expected 'FROM TO [WEIGHT]', not " + count_of(counts.width, "field"));
  }
  if (counts.stray_line > 0) {
    if (counts.rows != counts.edges) {
      draft.fail(counts.stray_line,
                 fmt::format("this line does not have the {} of the edges above it",
                             count_of(counts.width, "field")));
    }
    draft.warn(fmt::format("the lines from {} on follow the last edge, and are ignored",
                           counts.stray_line));
  }
  if (counts.edges) draft.compare_edges(*counts.edges, counts.rows, "edge", counts.line);
}

template <class Visit>
void for_each_counted_edge(const Counts& counts, const Visit& visit) {
  Rows row = counts.body;
  for (std::uint64_t edge = 0; edge < counts.rows && row.next(); ++edge) visit(row);
}

}  // namespace

void read_counted(std::string_view text, Draft& draft) {
  const std::optional<Counts> counts = find_counts(text, draft);
  if (!counts) {
    Lines lines(text);
    lines.next_content("#%");
    draft.fail(lines.number(), "a counted file starts with 'NODES EDGES'");
  }
  draft.title = "counted";
  draft.way = read_preamble(text).way;
  draft.check_nodes(counts->nodes, counts->line);
  check_counted_body(*counts, draft);
  const bool weighted = counts->width == 3;
  draft.use_own_weights(weighted);
  if (counts->first_node) {
    draft.title += fmt::format(" with nodes from {}", *counts->first_node);
    draft.number_nodes(counts->nodes, counts->line, *counts->first_node);
  }

  DecimalMark mark(draft);
  for_each_counted_edge(*counts, [&](const Rows& row) { mark.survey(row[2].value(), row.line()); });
  mark.choose(counts->delimiter == ';');
  draft.expect_edges(counts->rows, counts->line);
  for_each_counted_edge(*counts, [&](const Rows& row) {
    const auto end = [&](const Field& field) {
      return counts->first_node ? draft.numbered_node(field.raw, row.line())
                                : draft.node(field.text(), row.line());
    };
    const std::string weight = weighted ? mark.plain(row[2].value()) : "1";
    draft.add_edge({end(row[0]), end(row[1]), weight}, row.line());
  });
  draft.compare_named_nodes(counts->nodes);
}

}  // namespace congest::io
