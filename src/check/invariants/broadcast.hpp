/// @file
/// The broadcast lemmas, A.1 and A.2.
#pragma once

#include "check/ground.hpp"
#include "check/ledger.hpp"
#include "check/snapshots.hpp"

namespace congest::check {

/// The leader's tree is the breadth-first tree with smallest-id parents, and all know its depth.
void check_leader_tree(Ledger& ledger, const Ground& ground, const LeaderTreeSnapshot& tree);

/// Every item arrives once, in time. One item from each node is Lemma A.2; all else is A.1.
void check_broadcast(Ledger& ledger, Scale scale, BroadcastSnapshot broadcast);

}  // namespace congest::check
