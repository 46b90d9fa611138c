/// @file
/// What `tuned` shows to its checks, and what they hold it to.
#pragma once

#include <vector>

#include "../../apsp/options.hpp"
#include "../../primitives/forest.hpp"

namespace congest::tuned {

/// The greedy steps of a blocker set are over.
struct GreedyEnded {
  const Forest& forest;                 ///< The trees.
  const std::vector<NodeId>& blockers;  ///< The winners of all steps, in increasing order.
  bool hands_over;                      ///< Whether the hitting set follows.
  Round rounds;                         ///< Of the first count and the steps.
};

/// The bounds of its steps, for the sets that a run found.
Algorithm::Bounds step_bounds;
/// The bounds of the steps for the worst sets and the deepest leader's tree.
ClosedForm::Function closed_form;
/// Holds the greedy steps to their budget and their size.
Algorithm::Invariants invariants;

}  // namespace congest::tuned
