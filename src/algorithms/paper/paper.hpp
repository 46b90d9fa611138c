/// @file
/// Algorithm 1, for the algorithms that differ from it only in their parts or heights.
#pragma once

#include <optional>

#include "../../steps/delivery/delivery.hpp"
#include "parts.hpp"

namespace congest {

/// Gives every node its distance and last edge from every source, with trees of height `hops`.
Outcome all_pairs(Run& run, const Parts& parts, Hops hops);

/// pipelined_delivery(), for second blockers that show their results to the observer themselves.
DeliveryPart pipeline_of(const BlockerPart& second_blockers, const HeightRule& height,
                         Forwarding forward = run_round_robin);

/// The value of a `rule`. @throws std::invalid_argument if it is out of range.
Hops height_by(const HeightRule& rule, Count nodes);

/// The bound of each step of all_pairs(), from the bounds of its `parts`. `sizes` has n roots and
/// the height h. Without a number of `blockers`, it counts on as many as Step 2 may find.
WorstCase sum_of_parts(const Parts& parts, const Sizes& sizes, std::optional<Count> blockers = {});

/// The bounds of its steps, for the heights that the run used and the sets that it found.
Algorithm::Bounds all_pairs_bounds;

/// As all_pairs_bounds(), for a run whose Step 6 is the broadcast delivery.
Algorithm::Bounds all_pairs_bounds_with_broadcast;

/// The worst case with Algorithm 2′, for both selections and both schedules.
ClosedForm::Function paper_worst_case;

/// Holds a run to the paper's h and H.
Algorithm::Invariants paper_invariants;

}  // namespace congest
