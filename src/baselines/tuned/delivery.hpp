/// @file
/// Step 6 as in the paper, on pipelined trees and searches. The round robin is Algorithm 9's,
/// message for message, but a wave ends it when the last parcel has arrived.
#pragma once

#include "apsp/delivery/delivery.hpp"

namespace congest::tuned {

/// Moves the labels `at_sources`, one per blocker, to the blockers. @pre There is a blocker.
Delivery deliver(Run& run, const std::vector<NodeId>& blockers,
                 const PerNode<std::vector<Label>>& at_sources);

}  // namespace congest::tuned
