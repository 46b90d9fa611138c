/// @file
/// The greedy choice.
#pragma once

#include "primitives/broadcast.hpp"

namespace congest {

/// Tells all nodes who has the greatest count, and among those the smallest id. 2D rounds.
inline Common<NodeCount> top_node(Network& network, const LeaderTree& tree,
                                  const PerNode<Count>& counts) {
  const auto own = [](NodeView node, Count count) { return NodeCount{node.id(), count}; };
  const auto better = [](const NodeCount& a, const NodeCount& b) {
    return a.count > b.count || (a.count == b.count && a.node < b.node) ? a : b;
  };
  return combine_all<decltype(better)>(network, tree, network.locally(own, counts));
}

}  // namespace congest
