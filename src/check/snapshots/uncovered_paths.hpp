/// @file
/// What a selection step should find, worked out from the whole trees.
#pragma once

#include "snapshots.hpp"

namespace congest::check {

/// The truth about the paths that some blockers leave open.
struct UncoveredPaths {
  /// Works it out. With no open path, every set below is empty.
  UncoveredPaths(const Trees& trees, const std::vector<NodeId>& blockers,
                 const BlockerConstants& constants = {});

  /// The open paths, without their trees.
  [[nodiscard]] PathSystem as_system(const Trees& trees) const;
  /// 1 at the open leaves that have at least `least` heavy nodes on their paths.
  [[nodiscard]] ByPlace leaves_with(Count least) const;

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

}  // namespace congest::check
