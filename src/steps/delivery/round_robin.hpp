/// @file
/// Sends each source's labels up the cut in-trees to the blockers. A node sends one message per
/// round and takes the blockers in turn. After F frames it has sent F messages for each blocker,
/// or all that it ever will; so fewer and fewer blockers are open, and the frames get shorter.
#pragma once

#include <vector>

#include "../../apsp/run.hpp"
#include "bottlenecks.hpp"
#include "forwarder.hpp"

namespace congest {

/// Has each node queue its own label for each tree that it is not `removed` from.
PerNode<Forwarder> queue_own_labels(Run& run, const Forest& in_trees,
                                    const Bottlenecks& bottlenecks,
                                    const PerNode<PlaceValues>& removed,
                                    const PerNode<std::vector<Label>>& at_sources);

/// Runs line 9 of Algorithm 9 for so many `rounds`. What reaches a blocker goes into its `labels`.
void forward_for(Network& network, Round rounds, PerNode<Forwarder>& forwarders,
                 PerNode<std::vector<Label>>& labels);

/// Gives each blocker the label of every source in its cut tree, by the run's Schedule.
/// Algorithm 9 takes Σ min(q, ⌊K/f⌋) rounds over the frames f = 1 … n. Algorithm 10 takes
/// Σ 2^s min(q, ⌊K/2^s⌋) over the stages with 2^s ≤ n.
/// Those rounds are enough if no load exceeds K = ⌊n√q⌋, as after Algorithm 13.
PerNode<std::vector<Label>> run_round_robin(Run& run, const Forest& in_trees,
                                            const std::vector<NodeId>& bottlenecks,
                                            PerNode<Forwarder> forwarders);

}  // namespace congest
