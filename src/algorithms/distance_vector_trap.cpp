#include "algorithms/distance_vector_trap.hpp"

#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace congest {

Graph distance_vector_trap(NodeId nodes) {
  if (nodes < 2) throw std::invalid_argument("the trap needs at least 2 nodes");
  const NodeId chain = nodes / 4;
  std::vector<Edge> arcs;
  NodeId next = 2;  // The gates are 0 and 1.
  for (const NodeId gate : {0U, 1U}) {
    NodeId tail = gate;
    arcs.push_back({gate, 1 - gate, chain + 1});
    for (NodeId shortcut = chain; shortcut > 0; --shortcut) {
      arcs.push_back({tail, next, 0});
      tail = next++;
      arcs.push_back({tail, 1 - gate, shortcut});
    }
  }
  // Each source is so much farther than the one before that all its corrections come later.
  for (std::uint64_t rank = 1; next < nodes; ++rank, ++next) {
    arcs.push_back({next, next % 2, rank * (chain + 2)});
  }
  return {nodes, Orientation::directed, std::move(arcs)};
}

}  // namespace congest
