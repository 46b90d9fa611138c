#include "graph/table.hpp"

#include <algorithm>
#include <utility>

namespace congest {

Table::Table(NodeId size)
    : component_(size, no_node), row_(size), without_sources_(size), columns_(size) {}

void Table::add_component(const std::vector<NodeId>& nodes,
                          std::vector<std::vector<Route>> columns) {
  for (NodeId index = 0; index < nodes.size(); ++index) {
    for (Route& route : columns[index]) {
      if (route.via != no_node) route.via = nodes[route.via];
    }
    component_[nodes[index]] = nodes.front();
    row_[nodes[index]] = index;
    columns_[nodes[index]] = std::move(columns[index]);
  }
}

void Table::add_component(const std::vector<NodeId>& nodes, std::vector<std::vector<Route>> columns,
                          const std::vector<NodeId>& sources) {
  add_component(nodes, std::move(columns));
  for (const NodeId node : nodes) {
    row_[node] = no_node;
    without_sources_[node] = sources.empty();
  }
  for (NodeId row = 0; row < sources.size(); ++row) row_[nodes[sources[row]]] = row;
}

std::vector<NodeId> Table::path(NodeId source, NodeId target) const {
  if (!route(source, target).reachable()) return {};
  std::vector<NodeId> nodes{target};
  // Bounded by the hop count, so that even a wrong table cannot lead round a cycle for ever.
  for (Hops left = route(source, target).hops; left > 0; --left) {
    const NodeId via = route(source, nodes.back()).via;
    if (via == no_node) break;
    nodes.push_back(via);
  }
  std::ranges::reverse(nodes);
  return nodes;
}

}  // namespace congest
