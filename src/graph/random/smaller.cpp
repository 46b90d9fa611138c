#include "graph/random/smaller.hpp"

#include <string>
#include <utility>

namespace congest::detail {
namespace {

Graph rebuilt(const Graph& graph, NodeId size, std::vector<Edge> edges) {
  return {size, graph.directed() ? Orientation::directed : Orientation::undirected,
          std::move(edges), graph.denominator()};
}

std::vector<Weight> lighter(const Weight& weight) {
  std::vector<Weight> weights;
  for (const Weight small : {0U, 1U}) {
    if (small < weight) weights.push_back(small);
  }
  if (!weight.is_word()) {
    const std::string digits = weight.digits();
    weights.push_back(Weight::from_digits(digits.substr(0, digits.size() / 2)));
  } else if (weight.word() > 3) {
    weights.emplace_back(weight.word() / 2);
  }
  return weights;
}

}  // namespace

Graph without_node(const Graph& graph, NodeId node) {
  const auto moved = [&](NodeId id) { return id > node ? id - 1 : id; };
  std::vector<Edge> edges;
  for (const auto& [from, to, weight] : graph.edges()) {
    if (from != node && to != node) edges.push_back({moved(from), moved(to), weight});
  }
  return rebuilt(graph, graph.size() - 1, std::move(edges));
}

std::vector<Graph> smaller(const Graph& graph) {
  std::vector<Graph> graphs;
  for (NodeId node = graph.size(); graph.size() > 1 && node-- > 0;) {
    graphs.push_back(without_node(graph, node));
  }
  const std::vector<Edge>& edges = graph.edges();
  for (std::size_t index = 0; index < edges.size(); ++index) {
    auto fewer = edges;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(index));
    graphs.push_back(rebuilt(graph, graph.size(), std::move(fewer)));
  }
  // Contracting an edge shortens a path or a ring, which removing a node would break.
  for (const Edge& edge : edges) {
    auto merged = edges;
    for (Edge& other : merged) {
      if (other.from == edge.to) other.from = edge.from;
      if (other.to == edge.to) other.to = edge.from;
    }
    graphs.push_back(without_node(rebuilt(graph, graph.size(), std::move(merged)), edge.to));
  }
  if (graph.denominator() != 1) {
    graphs.emplace_back(graph.size(),
                        graph.directed() ? Orientation::directed : Orientation::undirected, edges);
  }
  for (std::size_t index = 0; index < edges.size(); ++index) {
    for (const Weight& weight : lighter(edges[index].weight)) {
      auto changed = edges;
      changed[index].weight = weight;
      graphs.push_back(rebuilt(graph, graph.size(), std::move(changed)));
    }
  }
  return graphs;
}

}  // namespace congest::detail
