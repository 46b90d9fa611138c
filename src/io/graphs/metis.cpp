#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "graph/hash.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

struct MetisHeader {
  std::uint64_t nodes = 0;
  std::uint64_t edges = 0;
  std::uint64_t skipped = 0;  // The numbers before a line's first neighbour.
  bool weighted = false;
  std::size_t line = 0;
};

MetisHeader read_header(Lines& lines, const Draft& draft) {
  if (!lines.next_content("%") || !is_metis_header(lines.text())) {
    draft.fail(lines.number(), "METIS needs the header 'NODES EDGES [FMT [NCON]]'");
  }
  const std::size_t line = lines.number();
  const auto words = words_of(lines.text(), 4);
  const std::uint64_t code = words.size() > 2 ? *to_count(words[2]) : 0;
  const std::uint64_t constraints = words.size() > 3 ? draft.count(words[3], "weights", line) : 0;
  const bool node_weights = code / 10 % 10 == 1;
  if (constraints > 1 && !node_weights) {
    draft.fail(line, "the header counts vertex weights, but its third number says there are none");
  }
  const std::uint64_t weights = std::clamp<std::uint64_t>(constraints, 1, no_node);
  return {draft.count(words[0], "nodes", line), draft.count(words[1], "edges", line),
          (code / 100) + (node_weights ? weights : 0), code % 10 == 1, line};
}

// A blank line is a vertex, except past both the stated number and the last line that has text.
std::uint64_t count_vertices(Lines lines, const MetisHeader& header) {
  std::uint64_t all = 0;
  std::uint64_t to_last_text = 0;
  while (lines.next()) {
    if (lines.text().starts_with('%')) continue;
    ++all;
    if (!lines.text().empty()) to_last_text = all;
  }
  // The blank line of a last, isolated vertex vanishes with a missing last newline.
  if (header.skipped == 0) ++all;
  return std::max(to_last_text, std::min(all, header.nodes));
}

template <class Visit>
void for_each_neighbour(Lines lines, const MetisHeader& header, const Draft& draft,
                        const Visit& visit) {
  for (NodeId node = 0; node < draft.size() && lines.next();) {
    if (lines.text().starts_with('%')) continue;
    const std::size_t line = lines.number();
    std::string_view rest = lines.text();
    for (std::uint64_t i = 0; i < header.skipped; ++i) {
      if (!is_number(take_word(rest))) {
        draft.fail(line, "the header asks for " + count_of(header.skipped, "number") +
                             " before a vertex's neighbours");
      }
    }
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
      ListedEdge edge{node, draft.numbered_node(word, line)};
      if (header.weighted) edge.weight = take_word(rest);
      if (edge.weight == "") draft.fail(line, "the neighbour " + quote(word) + " has no weight");
      visit(edge, line);
    }
    ++node;
  }
}

// Every edge is listed at both ends. That is what exposes a lost, added or shifted line.
void check_symmetry(const Lines& lines, const MetisHeader& header, const Draft& draft) {
  const auto key = [&](NodeId from, NodeId to, const ListedEdge& edge) {
    const bool counts = edge.weight && !draft.options().unweighted;
    const Number weight = parse_number(counts ? *edge.weight : "1", draft.options().limits.digits);
    return std::tuple(from, to, mix(weight.numerator.hash(), mix(0, weight.denominator.hash())));
  };
  std::vector<std::tuple<NodeId, NodeId, std::uint64_t>> listed;
  for_each_neighbour(lines, header, draft, [&](const ListedEdge& edge, std::size_t) {
    listed.push_back(key(edge.from, edge.to, edge));
  });
  std::ranges::sort(listed);
  for_each_neighbour(lines, header, draft, [&](const ListedEdge& edge, std::size_t line) {
    if (std::ranges::binary_search(listed, key(edge.to, edge.from, edge))) return;
    draft.fail(line, fmt::format("vertex {0} lists {1}, but {1} does not list {0}{2}. A blank line "
                                 "is a vertex; for one-way arcs, give --directed",
                                 edge.from + 1, edge.to + 1,
                                 header.weighted ? " with the same weight" : ""));
  });
}

}  // namespace

bool is_metis_header(std::string_view line) {
  const auto words = words_of(line, 5);
  if (words.size() < 2 || words.size() > 4 || !std::ranges::all_of(words, is_digits)) return false;
  return words.size() == 2 || (words[2].size() <= 3 && words[2].find_first_not_of("01") == nowhere);
}

void read_metis(std::string_view text, Draft& draft) {
  Lines lines(text);
  const MetisHeader header = read_header(lines, draft);
  draft.title = "METIS";
  draft.way = Way::two_way;
  draft.use_own_weights(header.weighted);
  draft.check_nodes(header.nodes, header.line);
  const std::uint64_t nodes = count_vertices(lines, header);
  draft.compare_count(header.nodes, nodes, "node", header.line);
  draft.number_nodes(nodes, header.line);

  const bool directed = draft.options().orientation == Orientation::directed;
  std::uint64_t ends = 0;
  for_each_neighbour(lines, header, draft, [&](const ListedEdge& edge, std::size_t line) {
    ends += edge.from == edge.to ? 2 : 1;
    if (directed || edge.from <= edge.to) draft.add_edge(edge, line);
  });
  // A file of one-way arcs counts each of them.
  const bool counts_arcs = directed && ends / 2 < header.edges;
  draft.compare_edges(header.edges, counts_arcs ? ends : (ends + 1) / 2, "edge", header.line);
  if (!directed) check_symmetry(lines, header, draft);
}

}  // namespace congest::io
