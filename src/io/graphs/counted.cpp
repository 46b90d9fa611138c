// `n m`, perhaps with a source, and then m edges, as textbooks and contests write a graph.
#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <set>

#include "io/graphs/columns/columns.hpp"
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

bool is_row_of_counts(const Rows& row) {
  return row.fields().size() <= 4 &&
         std::ranges::all_of(row.fields(), [](const Field& field) { return is_digits(field.raw); });
}

// `m` below `n`, and a source or `source target` below those.
void take_more_counts(Counts& counts, const Draft& draft) {
  for (int lines = 0; lines < 2; ++lines) {
    Rows row = counts.body;
    if (!row.next() || !is_row_of_counts(row)) return;
    Rows below = row;
    const std::size_t width = row.fields().size();
    if (width > 1 && (width > 2 || !below.next() || below.fields().size() <= width)) return;
    if (!counts.edges) counts.edges = draft.count(row[0].raw, "edges", row.line());
    counts.two_lines = true;
    counts.body = row;
  }
}

void survey_ends(Counts& counts, const Draft& draft) {
  constexpr std::uint64_t no_number = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t least = no_number;
  std::uint64_t most = 0;
  std::set<std::string_view> names;
  const std::uint64_t most_names =
      std::min<std::uint64_t>(counts.nodes, draft.options().limits.nodes);
  for (Rows row = counts.body; row.next(); ++counts.rows) {
    if (counts.rows == 0) counts.width = row.fields().size();
    if (row.fields().size() != counts.width) {
      counts.stray_line = row.line();
      break;
    }
    for (const std::string_view end : {row[0].raw, row[1].raw}) {
      least = std::min(least, to_count(end).value_or(no_number));
      most = std::max(most, to_count(end).value_or(no_number));
      names.insert(end);
    }
    // Then this is no counted file, and the rest need not be walked to say so.
    if (names.size() > most_names && !draft.options().format && !counts.two_lines &&
        most > counts.nodes) {
      return;
    }
    if (names.size() > most_names + 1) names.erase(names.begin());
  }
  counts.names_all_nodes = names.size() == counts.nodes;
  if (least > 0 && most <= counts.nodes && most != no_number) counts.first_node = 1;
  if (least == 0 && most < counts.nodes) counts.first_node = 0;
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
    const auto weight = weighted ? std::optional(mark.plain(row[2].value())) : std::nullopt;
    draft.add_edge({end(row[0]), end(row[1]), weight}, row.line());
  });
  draft.compare_named_nodes(counts->nodes);
}

std::optional<Counts> find_counts(std::string_view text, const Draft& draft) {
  const char delimiter = find_delimiter(text, draft);
  Counts counts{Rows(text, delimiter, draft.file()), delimiter};
  Rows& first = counts.body;
  first.skip_columns(first.empty_columns());
  if (!first.next() || !is_row_of_counts(first)) return std::nullopt;
  counts.line = first.line();
  counts.numbers = first.fields().size();
  counts.nodes = draft.count(first[0].raw, "nodes", counts.line);
  if (counts.numbers > 1) counts.edges = draft.count(first[1].raw, "edges", counts.line);
  take_more_counts(counts, draft);
  survey_ends(counts, draft);
  return counts;
}

}  // namespace congest::io
