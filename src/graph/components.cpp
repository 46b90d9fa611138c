#include "graph/components.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <string>
#include <utility>

namespace congest {

std::vector<Component> split_into_components(const Graph& graph) {
  boost::disjoint_sets_with_storage<> sets(graph.size());
  for (const Edge& edge : graph.edges()) sets.union_set(edge.from, edge.to);

  std::vector<Component> components;
  std::vector<NodeId> index_of_set(graph.size(), no_node);
  std::vector<NodeId> local_id(graph.size());
  for (NodeId node = 0; node < graph.size(); ++node) {
    NodeId& index = index_of_set[sets.find_set(node)];
    if (index == no_node) {
      index = static_cast<NodeId>(components.size());
      components.emplace_back();
    }
    local_id[node] = static_cast<NodeId>(components[index].nodes.size());
    components[index].nodes.push_back(node);
  }

  std::vector<std::vector<Edge>> edges(components.size());
  for (const Edge& edge : graph.edges()) {
    edges[index_of_set[sets.find_set(edge.from)]].push_back(
        {local_id[edge.from], local_id[edge.to], edge.weight});
  }
  const auto orientation = graph.directed() ? Orientation::directed : Orientation::undirected;
  for (std::size_t index = 0; index < components.size(); ++index) {
    auto& [nodes, component] = components[index];
    component = Graph(static_cast<NodeId>(nodes.size()), orientation, std::move(edges[index]),
                      graph.denominator());
    std::vector<std::string> names;
    names.reserve(nodes.size());
    for (const NodeId node : nodes) names.push_back(graph.name(node));
    component.set_names(std::move(names));
  }
  return components;
}

}  // namespace congest
