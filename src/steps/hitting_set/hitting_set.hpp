/// @file
/// A blocker set in O(log n) cheap steps. This is our variant, not the paper's. Every path has
/// exactly h nodes, so a sample of one node in 2^k ≥ h meets 3/8 of them on average. The leaves
/// learn their paths once; then each step finds such a sample by sums over the leader's tree, and
/// no other tree is used again. proofs-notes/hitting-set.md has the proofs.
#pragma once

#include <vector>

#include "../blocker/blocker_set.hpp"

namespace congest {

/// What all nodes know of a step of the hitting set.
struct HittingStep {
  Count open = 0;     ///< P, the paths that were open before it.
  Count z = 0;        ///< With y, the point whose set it takes.
  Count y = 0;        ///< With z, the point whose set it takes.
  Count covered = 0;  ///< The open paths that meet that set.
  Round rounds = 0;   ///< Its length.
};

/// A step of the hitting set is over.
struct HittingStepMade {
  const Forest& forest;                       ///< The trees.
  const std::vector<NodeId>& given;           ///< The blockers from before the hitting set began.
  HittingStep step;                           ///< What was decided.
  const PerNode<std::vector<NodeId>>& named;  ///< At the leader: the nodes of all steps so far.
};

/// The hitting set has left no path open.
struct HittingSetFound {
  const Forest& forest;                 ///< The trees.
  const std::vector<NodeId>& given;     ///< The blockers from before it began.
  const std::vector<NodeId>& blockers;  ///< Those and its own, in increasing order.
  Round rounds;                         ///< Of all of it.
};

/// Gives all nodes a blocker set of the forest that includes those of `cover`, in increasing
/// order. It adds O((n/h) log n) nodes in |S|h + O((n + D log n) log n) rounds.
std::vector<NodeId> finish_by_hitting_set(Run& run, const Forest& forest,
                                          const PartialCover& cover);

/// The BlockerFinder that runs the hitting set from no blocker.
std::vector<NodeId> find_hitting_set(Run& run, const Forest& forest);

}  // namespace congest
