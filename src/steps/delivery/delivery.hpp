/// @file
/// Step 6 of Algorithm 1. Each source x knows δ(x, c) for each blocker c, and c has to learn it.
/// Broadcasting all n|Q| labels would be too slow. A path of more than H = ⌈n^(2/3)⌉ hops passes
/// one of a few second blockers; a shorter one passes one of a few bottlenecks, or else its label
/// can travel up c's in-tree without meeting too many others.
#pragma once

#include <vector>

#include "../blocker/blocker_set.hpp"

namespace congest {

/// The result of Step 6.
struct Delivery {
  PerNode<std::vector<Label>> labels;   ///< At each blocker, by source; nothing elsewhere.
  std::vector<NodeId> second_blockers;  ///< Q′
  std::vector<NodeId> bottlenecks;      ///< B
};

/// The paper's H, the height of the blockers' in-trees.
Hops in_tree_height(NodeId nodes);

/// Moves the labels `at_sources`, one per blocker, to the blockers, over in-trees of that
/// `height` whose second blockers `find` picks. @pre There is a blocker.
Delivery deliver_to_blockers(Run& run, const std::vector<NodeId>& blockers,
                             const PerNode<std::vector<Label>>& at_sources, Hops height,
                             BlockerFinder find);

}  // namespace congest
