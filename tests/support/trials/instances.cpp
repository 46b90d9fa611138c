#include "support/trials/instances.hpp"

#include "graph/generators.hpp"

namespace congest::test {

Graph unit_path(NodeId size) {
  return generate({Family::path, size, 1, 1, 1, Orientation::directed});
}

Graph unit_ring(const std::vector<NodeId>& order) {
  std::vector<Edge> arcs;
  arcs.reserve(order.size());
  for (std::size_t index = 0; index < order.size(); ++index) {
    arcs.push_back({order[index], order[(index + 1) % order.size()], 1});
  }
  return {static_cast<NodeId>(order.size()), Orientation::directed, arcs};
}

std::vector<NodeId> strided_order(NodeId size, NodeId stride) {
  std::vector<NodeId> order;
  for (NodeId first = 0; first < stride; ++first) {
    for (NodeId id = first; id < size; id += stride) order.push_back(id);
  }
  return order;
}

Graph orphan_graph() {
  return {
      6, Orientation::directed, {{0, 1, 0}, {1, 2, 0}, {2, 3, 0}, {3, 4, 0}, {0, 4, 1}, {4, 5, 0}}};
}

Graph missing_subpath_graph() {
  return {
      6, Orientation::directed, {{0, 4, 1}, {4, 1, 1}, {4, 2, 0}, {2, 3, 0}, {3, 5, 0}, {5, 1, 0}}};
}

Graph late_tie_graph() {
  const std::vector<Edge> arcs{{7, 0, 0}, {0, 8, 0}, {0, 4, 1}, {8, 3, 1}, {4, 3, 0},
                               {8, 5, 0}, {5, 6, 0}, {6, 1, 0}, {1, 2, 0}, {2, 4, 0}};
  return {9, Orientation::directed, arcs};
}

}  // namespace congest::test
