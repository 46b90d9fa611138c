/// @file
/// The lemmas on the parts of a selection step, 3.2 to 3.7.
#pragma once

#include "check/ground.hpp"
#include "check/ledger.hpp"
#include "check/snapshots.hpp"

namespace congest::check {

/// The truth about the paths that some blockers leave open.
struct OpenPaths {
  /// Works it out. With no open path, every set below is empty.
  OpenPaths(const Trees& trees, const std::vector<NodeId>& blockers);

  /// The open paths, without their trees.
  [[nodiscard]] PathSystem as_system(const Trees& trees) const;

  ByPlace covered;                      ///< 1 at a blocker below the root and under one.
  std::vector<PlaceId> leaves;          ///< Where the open paths end.
  std::vector<Count> scores;            ///< By node.
  Count top_score = 0;                  ///< The greatest.
  std::vector<NodeId> heavy_nodes;      ///< V_i
  ByPlace heavy_counts;                 ///< At an open place: the nodes of V_i down to it.
  Count least_in_phase = 1;             ///< The heavy nodes that put a path in P_ij.
  std::vector<NodeCount> phase_scores;  ///< Of each node of V_i.
  NodeId best_node = no_node;           ///< The smallest id of the greatest of those.
  Phase step;                           ///< i, j and the sizes.
};

/// The nodes have found the scores, i, V_i, P_i, j, P_ij and the scores within it.
void check_survey(Ledger& ledger, const Trees& trees, const OpenPaths& open,
                  const SelectionSnapshot& selection);

/// Each part of the survey was quick enough.
void check_survey_rounds(Ledger& ledger, Scale scale, const SelectionSummary& summary);

/// Exactly the places at and below the `listed` nodes are `removed`; a root's with `roots_too`.
void check_removal(Ledger& ledger, const Trees& trees, const std::vector<NodeId>& listed,
                   bool roots_too, const ByPlace& removed);

/// Algorithm 6 took at most one `pass`.
void check_removal_rounds(Ledger& ledger, Round pass, Round rounds);

/// Fails `claim` at the first place where `found` differs from `truth`.
void require_at_places(Ledger& ledger, Claim claim, const Trees& trees, const ByPlace& found,
                       const ByPlace& truth, std::string_view what);

}  // namespace congest::check
