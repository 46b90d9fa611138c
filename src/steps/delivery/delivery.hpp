/// @file
/// Step 6 of Algorithm 1. Each source x knows δ(x, c) for each blocker c, and c has to learn it.
/// Broadcasting all n|Q| labels would be too slow. A path of more than H = ⌈n^(2/3)⌉ hops passes
/// one of a few second blockers; a shorter one passes one of a few bottlenecks, or else its label
/// can travel up c's in-tree without meeting too many others.
#pragma once

#include <vector>

#include "../blocker/blocker_set.hpp"
#include "round_robin.hpp"

namespace congest {

/// The paper's H, the height of the blockers' in-trees.
Hops in_tree_height(NodeId nodes);

/// Lines 8 and 9 of Algorithm 9, with the parameters of run_round_robin().
using Forwarding = decltype(&run_round_robin);

/// Moves the labels `at_sources`, one per blocker, to the blockers, over in-trees of that
/// `height` whose second blockers `find` picks.
/// @throws std::invalid_argument unless the arguments are as DeliveryPart::deliver says.
Delivery deliver_to_blockers(Run& run, const std::vector<NodeId>& blockers,
                             const PerNode<std::vector<Label>>& at_sources, Hops height,
                             const BlockerFinder& find, Forwarding forward = run_round_robin);

/// @throws std::invalid_argument unless the arguments are as DeliveryPart::deliver says.
void require_labels_to_deliver(const Network& network, const std::vector<NodeId>& blockers,
                               const PerNode<std::vector<Label>>& at_sources);

}  // namespace congest
