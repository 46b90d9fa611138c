#include "check/oracle/oracle.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <functional>
#include <utility>

#include "graph/big_integer.hpp"

namespace congest {
namespace {

__extension__ using Wide = unsigned __int128;

// An arc of weight w has length w · 2^32 + 1, so a path's length is its distance above its hops.
constexpr unsigned hop_bits = 32;

Weight distance_of(const BigInteger& length) { return to_weight(length >> hop_bits); }
Weight distance_of(Wide length) { return static_cast<std::uint64_t>(length >> hop_bits); }

template <class Length>
class Dijkstra {
 public:
  explicit Dijkstra(const Graph& graph) {
    for (const Edge& arc : graph.arcs()) {
      ends_.emplace_back(arc.from, arc.to);
      lengths_.push_back(static_cast<Length>((to_big_integer(arc.weight) << hop_bits) + 1));
      infinity_ += lengths_.back();
    }
    graph_ = {boost::edges_are_sorted, ends_.begin(), ends_.end(), graph.size()};
  }

  [[nodiscard]] std::vector<Route> operator()(NodeId source) const {
    std::vector<Length> best(num_vertices(graph_));
    std::vector<boost::default_color_type> colours(best.size());
    const auto nodes = get(boost::vertex_index, graph_);
    boost::dijkstra_shortest_paths(
        graph_, source, boost::dummy_property_map(),
        boost::make_iterator_property_map(best.begin(), nodes),
        boost::make_iterator_property_map(lengths_.begin(), get(boost::edge_index, graph_)), nodes,
        std::less<>(), std::plus<>(), infinity_, Length(0), boost::default_dijkstra_visitor(),
        boost::make_iterator_property_map(colours.begin(), nodes));

    std::vector<Route> routes(best.size());
    for (std::size_t target = 0; target < best.size(); ++target) {
      if (best[target] == infinity_) continue;
      routes[target] = {distance_of(best[target]), static_cast<Hops>(best[target] & ~Hops{0})};
    }
    // The arcs are sorted by tail, so the first tight one has the smallest id.
    for (std::size_t arc = 0; arc < ends_.size(); ++arc) {
      const auto [from, to] = ends_[arc];
      if (routes[to].via == no_node && routes[from].hops + 1 == routes[to].hops &&
          best[from] + lengths_[arc] == best[to]) {
        routes[to].via = from;
      }
    }
    return routes;
  }

 private:
  boost::compressed_sparse_row_graph<boost::directedS> graph_;
  std::vector<std::pair<NodeId, NodeId>> ends_;
  std::vector<Length> lengths_;
  Length infinity_ = 1;  // Boost's default is the type's maximum: zero for an unbounded type.
};

}  // namespace

struct Oracle::Search {
  std::function<std::vector<Route>(NodeId)> routes_from;
};

Oracle::Oracle(const Graph& graph) {
  Weight total;
  for (const Edge& edge : graph.edges()) total = total + edge.weight;
  // The first is several times faster, and serves where no distance can outgrow a word.
  search_ = std::make_unique<Search>(total.is_word() ? Search{Dijkstra<Wide>(graph)}
                                                     : Search{Dijkstra<BigInteger>(graph)});
}

Oracle::~Oracle() = default;

std::vector<Route> Oracle::routes_from(NodeId source) const { return search_->routes_from(source); }

}  // namespace congest
