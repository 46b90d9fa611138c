#include "tools/model/cases.hpp"

#include <array>
#include <numeric>
#include <utility>

#include "graph/generators.hpp"

namespace congest::model {

void Case::ask_about(const Graph& graph) {
  const std::vector<Edge> arcs = graph.arcs();
  ask(graph.size(), arcs.size());
  for (const Edge& arc : arcs) ask(arc.from, arc.to, arc.weight.word());
}

Graph Rng::graph(NodeId nodes) {
  constexpr std::array<std::uint64_t, 5> heaviest = {0, 1, 2, 5, 9};
  Recipe recipe;
  recipe.family = static_cast<Family>(index(plain_families));
  recipe.nodes = nodes;
  recipe.seed = engine_();
  recipe.max_weight = heaviest.at(index(heaviest.size()));
  recipe.min_weight = recipe.max_weight > 0 && one_in(3) ? 1 : 0;
  recipe.orientation = one_in(2) ? Orientation::directed : Orientation::undirected;

  std::vector<NodeId> ids(nodes);
  std::iota(ids.begin(), ids.end(), 0);
  for (NodeId node = 1; node < nodes; ++node) std::swap(ids[node], ids[between(0, node)]);

  const bool powers_of_two = one_in(4);
  const bool turn_arcs = one_in(3);
  std::vector<Edge> edges = generate(recipe).edges();
  for (Edge& edge : edges) {
    edge.from = ids[edge.from];
    edge.to = ids[edge.to];
    if (turn_arcs && one_in(3)) std::swap(edge.from, edge.to);
    if (powers_of_two) edge.weight = std::uint64_t{1} << between(0, 5);
  }
  return {nodes, recipe.orientation, std::move(edges)};
}

}  // namespace congest::model
