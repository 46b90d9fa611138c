#include "model/cases.hpp"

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

Graph Dice::graph(NodeId nodes) {
  constexpr std::array<std::uint64_t, 5> heaviest = {0, 1, 2, 5, 9};
  Recipe recipe;
  recipe.family = static_cast<Family>(index(family_names.size()));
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

std::vector<NodeId> Dice::roots(NodeId nodes) {
  const NodeId certain = index(nodes);
  const std::uint32_t rarity = between(1, 3);
  std::vector<NodeId> roots;
  for (NodeId node = 0; node < nodes; ++node) {
    if (node == certain || one_in(rarity)) roots.push_back(node);
  }
  return roots;
}

}  // namespace congest::model
