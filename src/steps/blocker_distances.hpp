/// @file
/// Steps 3 to 5 of Algorithm 1: every node learns its distance to every blocker. A shortest path
/// meets a blocker at least once in h hops, so h-hop labels to and between blockers are enough.
#pragma once

#include <vector>

#include "../apsp/run.hpp"

namespace congest {

/// The h-hop label from one blocker to another, each given by its position in Q.
struct BlockerArc {
  std::uint32_t from = 0;  ///< Where the path starts.
  std::uint32_t to = 0;    ///< Where it ends.
  Label label;             ///< Finite.
  /// What its words mean.
  static constexpr FieldNames field_names{
      {"from", FieldKind::source}, {"to", FieldKind::source}, distance_field, hops_field};
};

/// Step 5 is done.
struct BlockerDistancesKnown {
  const std::vector<NodeId>& blockers;        ///< Q
  const PerNode<std::vector<Label>>& labels;  ///< At each node x: δ(x, c) for each blocker c.
};

/// Step 3. Each node learns its h-hop label to each blocker. |Q|h rounds.
PerNode<std::vector<Label>> search_toward_blockers(Run& run, const std::vector<NodeId>& blockers,
                                                   Hops hops);

/// Step 4. All nodes learn the blockers' finite `nearby` labels, in increasing order of `from`.
/// One broadcast of fewer than |Q|² items.
Common<std::vector<BlockerArc>> broadcast_blocker_distances(
    Run& run, const std::vector<NodeId>& blockers, const PerNode<std::vector<Label>>& nearby);

/// Step 5. Each node works out its true label to each blocker, without a message.
PerNode<std::vector<Label>> close_over_blockers(Run& run, const std::vector<NodeId>& blockers,
                                                const PerNode<std::vector<Label>>& nearby,
                                                const Common<std::vector<BlockerArc>>& between);

}  // namespace congest
