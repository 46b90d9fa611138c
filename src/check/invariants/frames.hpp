/// @file
/// The lemmas on the frames of the round robin: 4.6, Corollary 4.7 and 4.8. All three take for
/// granted that no load of the cut trees is above K.
#pragma once

#include "check/ledger.hpp"
#include "check/snapshots.hpp"

namespace congest::check {

/// A node's F-th message for each blocker leaves by the end of frame F.
void check_frame_progress(Ledger& ledger, const Trees& trees, const RoundRobinSnapshot& phase);

/// By the end of stage s, a node has sent each blocker 2^(s+1) − 1 messages, or all.
void check_stage_progress(Ledger& ledger, const Trees& trees, const RoundRobinSnapshot& phase);

/// At the start of stage s, at most min(q, K / 2^s) blockers are open at a node.
void check_open_blockers(Ledger& ledger, const Trees& trees, const RoundRobinSnapshot& phase);

}  // namespace congest::check
