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

/// Tells all nodes who has the greatest load, the sum of its counts; of several, the smallest id.
using BusiestFinder = NodeCount (*)(Run&, const Forest&, PerNode<PlaceValues>& counts);
/// The BusiestFinder that takes a maximum over the leader's tree, in 2D rounds.
NodeCount busiest_by_maximum(Run& run, const Forest& forest, PerNode<PlaceValues>& counts);

/// Cuts out the busiest node until no load is above `limit`, keeping the subtree sums `counts` up
/// to date. `after_cut` is told the nodes in the order of their choice, and the cut's rounds.
Bottlenecks cut_while_above(Run& run, const Forest& forest, Count limit,
                            PerNode<PlaceValues> counts, BusiestFinder find_busiest,
                            const std::function<void(const Bottlenecks&, Round)>& after_cut = {});

/// Finds B. One pass over the trees; then a broadcast of n loads before each cut and at the end.
/// @pre The trees are consistent.
Bottlenecks find_bottlenecks(Run& run, const Forest& in_trees);

}  // namespace congest
