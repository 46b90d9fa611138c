// Graphs that were built to reach one branch or to refute one reading.
#pragma once

#include <vector>

#include "graph/graph.hpp"

namespace congest::test {

// 0 → 1 → … → size − 1, every weight 1.
Graph unit_path(NodeId size);
// The directed ring through the nodes in this order, every weight 1.
Graph unit_ring(const std::vector<NodeId>& order);
// The ids below `size` by (id mod `stride`, id). A stride of 1 leaves them in order.
std::vector<NodeId> strided_order(NodeId size, NodeId stride);

// h = 2. From root 0, node 5 ends with 2 hops, and its parent 4 with 4.
Graph orphan_graph();
// h = 2. The tree of 0 has the arc 4 → 1, and the tree of 4 lacks node 1.
Graph missing_subpath_graph();
// h = 3. Parents worked out from final labels make the trees of 0 and 7 disagree.
Graph late_tie_graph();

}  // namespace congest::test
