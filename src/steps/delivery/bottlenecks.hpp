/// @file
/// Bottlenecks: nodes that would have to pass on more than n√q messages. The most loaded node is
/// cut out with its subtrees until none is left. Each cut removes more than n√q of the at most nq
/// places, so there are at most √q cuts.
#pragma once

#include <functional>
#include <vector>

#include "../../apsp/run.hpp"
#include "../../primitives/forest.hpp"

namespace congest {

/// The result of Algorithm 13.
struct Bottlenecks {
  std::vector<NodeId> nodes;    ///< B, in increasing order.
  PerNode<PlaceValues> counts;  ///< The size of each subtree after the cuts; 0 if it is cut off.
};

/// The loop of Algorithm 13 for other algorithms, with a maximum over the leader's tree in place of
/// the broadcast of all loads. It cuts out the busiest node until no load is above `limit`, and
/// keeps the subtree sums `counts` up to date. `after_cut` gets the nodes in the order of their
/// choice.
Bottlenecks cut_while_above(Run& run, const Forest& forest, Count limit,
                            PerNode<PlaceValues> counts,
                            const std::function<void(Bottlenecks&)>& after_cut);

/// Finds B. One pass over the trees; then a broadcast of n loads before each cut and at the end.
/// On trees that are not consistent, the waves after a cut may meet, which is a ModelViolation.
Bottlenecks find_bottlenecks(Run& run, const Forest& in_trees);

}  // namespace congest
