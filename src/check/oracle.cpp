#include "check/oracle.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <functional>
#include <utility>

#include "graph/big_integer.hpp"

namespace congest {

// An arc of weight w has length w · 2^32 + 1, so a path's length is its distance above its hops.
struct Oracle::Search {
  static constexpr unsigned hop_bits = 32;

  boost::compressed_sparse_row_graph<boost::directedS> graph;
  std::vector<std::pair<NodeId, NodeId>> ends;
  std::vector<BigInteger> lengths;
  // Boost's default is the type's maximum, which is zero for an unbounded type.
  BigInteger infinity = 1;
};

Oracle::Oracle(const Graph& graph) {
  auto search = std::make_unique<Search>();
  for (const Edge& arc : graph.arcs()) {
    search->ends.emplace_back(arc.from, arc.to);
    search->lengths.push_back((to_big_integer(arc.weight) << Search::hop_bits) + 1);
    search->infinity += search->lengths.back();
  }
  search->graph = {boost::edges_are_sorted, search->ends.begin(), search->ends.end(), graph.size()};
  search_ = std::move(search);
}

Oracle::~Oracle() = default;

std::vector<Route> Oracle::routes_from(NodeId source) const {
  const auto& [graph, ends, lengths, infinity] = *search_;
  std::vector<BigInteger> best(num_vertices(graph));
  std::vector<boost::default_color_type> colours(best.size());
  const auto nodes = get(boost::vertex_index, graph);
  boost::dijkstra_shortest_paths(
      graph, source, boost::dummy_property_map(),
      boost::make_iterator_property_map(best.begin(), nodes),
      boost::make_iterator_property_map(lengths.begin(), get(boost::edge_index, graph)), nodes,
      std::less<>(), std::plus<>(), infinity, BigInteger(0), boost::default_dijkstra_visitor(),
      boost::make_iterator_property_map(colours.begin(), nodes));

  std::vector<Route> routes(best.size());
  for (std::size_t target = 0; target < best.size(); ++target) {
    if (best[target] == infinity) continue;
    routes[target] = {to_weight(best[target] >> Search::hop_bits),
                      (best[target] & ~Hops{0}).convert_to<Hops>()};
  }
  // The arcs are sorted by tail, so the first tight one has the smallest id.
  for (std::size_t arc = 0; arc < ends.size(); ++arc) {
    const auto [from, to] = ends[arc];
    if (routes[to].via == no_node && routes[from].hops + 1 == routes[to].hops &&
        best[from] + lengths[arc] == best[to]) {
      routes[to].via = from;
    }
  }
  return routes;
}

}  // namespace congest
