/// @file
/// The invariants of the broadcast delivery, which is ours and not the paper's.
/// proofs-notes/hitting-set.md derives them.
#pragma once

#include <vector>

#include "../check_results.hpp"
#include "../round_bounds.hpp"
#include "../snapshots/snapshots.hpp"

namespace congest::check {

/// Each blocker holds just the label that each source had for it, and no other node holds any.
void check_broadcast_labels(CheckResults& results, const std::vector<NodeId>& blockers,
                            const LabelsByNode& at_sources, const LabelsByNode& at_blockers);

/// The delivery to so many `blockers` took at most 4D + n|Q| `rounds`.
void check_broadcast_delivery_rounds(CheckResults& results, Scale scale, Count blockers,
                                     Round rounds);

}  // namespace congest::check
