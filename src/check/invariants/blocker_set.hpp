/// @file
/// The lemmas on the whole blocker set: A.7, 3.9, 3.10, A.12, 3.11 and Corollary 3.13.
#pragma once

#include "check/ground.hpp"
#include "check/invariants/blocker_helpers.hpp"
#include "check/ledger.hpp"
#include "check/snapshots.hpp"

namespace congest::check {

/// The selection steps seen so far for one blocker set. It may have other blockers as well.
struct CoverHistory {
  Count steps = 0;               ///< Their number.
  Round allowance = 0;           ///< The sum of their bounds from Lemma A.12.
  std::optional<Phase> last;     ///< The latest of which there was a snapshot.
  std::vector<NodeId> blockers;  ///< Q after that one, in increasing order.
};

/// Each draw is a point of the sample space, rightly judged, and only the last may be good.
void check_draws(Ledger& ledger, const Sampling& sampling, const std::vector<Draw>& draws);

/// The step took the best node or the good set that it found, and got far enough with that.
/// Adds the step's blockers to the `history`.
void check_choice(Ledger& ledger, const Trees& trees, const OpenPaths& open,
                  const SelectionSnapshot& selection, CoverHistory& history);

/// A step that adds `gain.size` nodes covers 2/3 of the `top_score` for each.
void check_yield(Ledger& ledger, const Coverage& gain, Count top_score);

/// The step was quick enough. Adds it to the `history`.
void check_selection_rounds(Ledger& ledger, Scale scale, const SelectionSummary& summary,
                            CoverHistory& history);

/// The `blockers` meet every path, are few, and took few steps.
void check_blockers(Ledger& ledger, const Trees& trees, const std::vector<NodeId>& blockers,
                    const CoverHistory& history = {});

/// All steps together were quick enough. Returns the bound.
Round check_blocker_rounds(Ledger& ledger, Scale scale, Round pass, const CoverHistory& history,
                           bool randomized, Round rounds);

}  // namespace congest::check
