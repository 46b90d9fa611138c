/// @file
/// Bottlenecks: nodes that would have to pass on more than n√q messages. The most loaded node is
/// cut out with its subtrees until none is left. Each cut removes more than n√q of the at most nq
/// places, so there are at most √q cuts.
#pragma once

#include <vector>

#include "apsp/run.hpp"
#include "primitives/forest.hpp"

namespace congest {

/// The result of Algorithm 13.
struct Bottlenecks {
  std::vector<NodeId> nodes;    ///< B, in increasing order.
  PerNode<PlaceValues> counts;  ///< The size of each subtree after the cuts; 0 if it is cut off.
};

/// Finds B. One pass over the trees; then a broadcast of n loads before each cut and at the end.
/// @pre The trees are consistent.
Bottlenecks find_bottlenecks(Run& run, const Forest& in_trees);

}  // namespace congest
