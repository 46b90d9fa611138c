// Whatever graph a format can hold is told by its content, and read back the same.
#include <rapidcheck.h>

#include <sstream>

#include "io/graphs/write_graph.hpp"
#include "unit/io/reading.hpp"

namespace congest::test {
namespace {

template <class Integer>
Integer any_below(Integer end) {
  return *rc::gen::resize(100, rc::gen::inRange<Integer>(0, end));
}

Graph any_graph_for(Format format) {
  const bool plain = format == Format::graph6 || format == Format::sparse6;
  const bool whole = plain || format == Format::metis;
  const bool positive = whole || format == Format::matrix;
  // Sizes near 63 and powers of two are special to graph6 and sparse6.
  const NodeId size = 1 + any_below<NodeId>(any_below(4) == 0 ? 70 : 8);
  std::vector<Edge> edges(any_below<std::size_t>(3 * std::size_t{size}));
  for (Edge& edge : edges) {
    Weight weight = any_below<std::uint64_t>(6) + (positive ? 1 : 0);
    if (any_below(20) == 0) weight = weight + ~0ULL;
    edge = {any_below(size), any_below(size), plain ? 1 : weight};
  }
  const bool directed = !whole && any_below(2) == 0;
  return {size, directed ? Orientation::directed : Orientation::undirected, edges,
          whole ? 1 : 1 + any_below<std::uint64_t>(12)};
}

std::vector<std::string> arcs_of(const Graph& graph) {
  const DistanceFormat weight(graph.denominator());
  std::vector<std::string> arcs;
  for (const Edge& arc : graph.arcs()) {
    arcs.push_back(std::to_string(arc.from) + ">" + std::to_string(arc.to) + ":" +
                   weight(arc.weight));
  }
  return arcs;
}

TEST(RoundTrip, KeepsTheNodesTheArcsAndTheExactWeightsInEveryFormat) {
  for (std::size_t index = 0; index < format_names.size(); ++index) {
    const auto format = static_cast<Format>(index);
    EXPECT_TRUE(rc::check(std::string(format_names.at(index)), [&] {
      const Graph graph = any_graph_for(format);
      std::ostringstream text;
      write_graph(text, graph, format);
      RC_LOG() << text.str();
      ReadOptions options;
      if (format == Format::counted && graph.directed())
        options.orientation = Orientation::directed;
      const GraphFile copy = parse_graph(text.str(), "g", options);
      RC_ASSERT(copy.format == format);
      RC_ASSERT(copy.graph.size() == graph.size());
      RC_ASSERT(arcs_of(copy.graph) == arcs_of(graph));
    }));
  }
}

}  // namespace
}  // namespace congest::test
