/// @file
/// Algorithm 1, for the algorithms that differ from it only in their heights or blocker sets.
#pragma once

#include "../../steps/blocker/blocker_set.hpp"

namespace congest {

/// What Algorithm 1 leaves open.
struct Parameters {
  Hops hops;                    ///< h, the height of the sources' trees.
  Hops in_tree_height;          ///< H, the height of the blockers' in-trees.
  BlockerFinder find_blockers;  ///< For Q and for Q′.
};

/// Gives every node its distance and last edge from every source.
Outcome all_pairs(Run& run, const Parameters& parameters);

/// The bounds of its steps, for the heights that the run used and the sets that it found.
Algorithm::Bounds all_pairs_bounds;

/// The worst case with Algorithm 2′, for both selections and both schedules.
ClosedForm::Function paper_worst_case;

/// Holds a run to the paper's h and H.
Algorithm::Invariants paper_invariants;

}  // namespace congest
