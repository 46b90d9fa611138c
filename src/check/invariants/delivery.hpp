/// @file
/// The lemmas on the delivery to the blockers, 4.1 to 4.5. Throughout, `trees` are the
/// blockers' in-trees, uncut.
#pragma once

#include "check/ground.hpp"
#include "check/ledger.hpp"
#include "check/snapshots.hpp"

namespace congest::check {

/// The blockers know their labels from sources more than H hops away.
void check_far_pairs(Ledger& ledger, const Ground& ground, const Trees& trees,
                     const LabelsByNode& labels);

/// Algorithm 8 was quick enough, if finding its `relays` was allowed `selection` rounds.
void check_far_pair_rounds(Ledger& ledger, Scale scale, Count blockers, Hops height, Count relays,
                           Round selection, Round rounds);

/// The blockers know their labels from nearer sources whose tree paths have a bottleneck.
void check_bypass(Ledger& ledger, const Ground& ground, const Trees& trees,
                  const std::vector<NodeId>& bottlenecks, const LabelsByNode& labels);

/// The searches and the broadcast for the bottlenecks were quick enough.
void check_bypass_rounds(Ledger& ledger, Scale scale, Count bottlenecks, Round rounds);

/// Each node sent one message per round, and as many for each blocker as its cut subtree has nodes.
void check_forwarding(Ledger& ledger, const Trees& trees, const RoundRobinSnapshot& phase);

/// A label arrived from each node of each cut tree. With a `ground` it is the true one.
void check_arrivals(Ledger& ledger, const Ground* ground, const Trees& trees,
                    const RoundRobinSnapshot& phase);

/// The round robin lasted no longer than its frames.
void check_round_robin_rounds(Ledger& ledger, Count nodes, Count blockers, Schedule schedule,
                              Round rounds);

/// The blockers know their labels from sources at most H hops away.
void check_near_pairs(Ledger& ledger, const Ground& ground, const Trees& trees,
                      const LabelsByNode& labels);

/// Algorithm 9 was quick enough.
void check_near_pair_rounds(Ledger& ledger, Scale scale, Count blockers, Hops height,
                            Count bottlenecks, Schedule schedule, Round rounds);

}  // namespace congest::check
