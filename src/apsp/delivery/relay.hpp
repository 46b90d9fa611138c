/// @file
/// Paths through a few relays, for Algorithms 8 and 9 alike. Full searches to and from each relay
/// r give x its δ(x, r) and c its δ(r, c); the first are broadcast, and c adds.
#pragma once

#include <vector>

#include "apsp/run.hpp"

namespace congest {

/// At each blocker: its own label, zero, and no path from any other source. Elsewhere: nothing.
PerNode<std::vector<Label>> no_labels_yet(const Network& network,
                                          const std::vector<NodeId>& blockers);

/// Gives each blocker, for each source, the best label over paths through a relay. 2(n − 1)
/// rounds per relay, and one broadcast of at most n items per relay; no round without relays.
PerNode<std::vector<Label>> relay_to_blockers(Run& run, const std::vector<NodeId>& relays,
                                              const std::vector<NodeId>& blockers);

/// The second half of that, once each node has its labels to and from each relay: the broadcast.
PerNode<std::vector<Label>> join_through_relays(Run& run, const std::vector<NodeId>& blockers,
                                                const PerNode<std::vector<Label>>& to_relays,
                                                const PerNode<std::vector<Label>>& from_relays);

/// Lowers each of the `labels` to the one in `other`, where that is better.
void keep_better(const Network& network, PerNode<std::vector<Label>>& labels,
                 const PerNode<std::vector<Label>>& other);

}  // namespace congest
