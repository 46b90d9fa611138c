/// @file
/// Step 6 of Algorithm 1 by one broadcast. This is our variant, not the paper's. Its n|Q| rounds
/// are of a higher order than those of Algorithms 8 and 9, but it has none of their constants.
#pragma once

#include <vector>

#include "delivery.hpp"

namespace congest {

/// The broadcast delivery is over.
struct LabelsBroadcast {
  const std::vector<NodeId>& blockers;             ///< Q, in increasing order.
  const PerNode<std::vector<Label>>& at_sources;   ///< At each node: its label to each blocker.
  const PerNode<std::vector<Label>>& at_blockers;  ///< At each blocker: the labels by source.
  Round rounds;                                    ///< Of the whole delivery.
};

/// Moves the labels `at_sources`, one per blocker, to the `blockers`, in at most 4D + n|Q| rounds.
/// @throws std::invalid_argument unless the arguments are as DeliveryPart::deliver says.
Delivery broadcast_to_blockers(Run& run, const std::vector<NodeId>& blockers,
                               const PerNode<std::vector<Label>>& at_sources);

}  // namespace congest
