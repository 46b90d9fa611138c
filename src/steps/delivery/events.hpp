/// @file
/// What Step 6 shows to an Observer. Throughout, `in_trees` are the blockers' in-trees of height
/// H, whose roots are Q, and `labels` holds δ(x, c) by source x at each blocker c, as far as it is
/// known, and nothing at other nodes.
#pragma once

#include <optional>
#include <vector>

#include "../../apsp/options.hpp"
#include "../../primitives/forest.hpp"

namespace congest {

/// The blockers have learnt the paths that pass some relay: a second blocker, or a bottleneck.
struct Relayed {
  const Forest& in_trees;                     ///< Uncut.
  const std::vector<NodeId>& relays;          ///< Q′ or B, in increasing order.
  const PerNode<std::vector<Label>>& labels;  ///< From these relays alone.
  std::optional<Round> rounds;  ///< Of all of Algorithm 8, or of lines 2 to 4 of Algorithm 9.
};

/// Algorithm 8 is over.
struct FarPairsServed : Relayed {};
/// Lines 2 to 4 of Algorithm 9 are over.
struct BottlenecksBypassed : Relayed {};

/// Each node knows the size of its subtree in each tree.
struct SubtreesCounted {
  const Forest& in_trees;              ///< Uncut.
  const PerNode<PlaceValues>& counts;  ///< count(v, c)
  std::optional<Round> rounds;         ///< Of Algorithm 14 on all trees.
};

/// One more bottleneck has been cut out.
struct BottleneckCut {
  const Forest& in_trees;              ///< Uncut.
  const std::vector<NodeId>& chosen;   ///< B in the order of choice; the last is new.
  const PerNode<PlaceValues>& counts;  ///< After the cut; 0 where a node is cut off.
  std::optional<Round> rounds;         ///< Of the broadcast of the loads and the two waves.
};

/// No load is too high any more.
struct BottlenecksFound {
  const Forest& in_trees;                  ///< Uncut.
  const std::vector<NodeId>& bottlenecks;  ///< B, in increasing order.
  const PerNode<PlaceValues>& counts;      ///< After all cuts.
  std::optional<Round> rounds;             ///< Of Algorithm 13, with 14.
};

/// The bottlenecks' subtrees are removed.
struct BottlenecksPruned {
  const Forest& in_trees;                  ///< Uncut.
  const std::vector<NodeId>& bottlenecks;  ///< B, in increasing order.
  const PerNode<PlaceValues>& removed;     ///< 1 at and below a bottleneck, else 0.
  std::optional<Round> rounds;             ///< Of Algorithm 6.
};

/// The next round is the round robin's first. Its messages are messages, or the termination wave.
struct RoundRobinStarts {};

/// The round robin is over.
struct RoundRobinDone {
  const Forest& in_trees;                     ///< Uncut.
  const std::vector<NodeId>& bottlenecks;     ///< Where they were cut, in increasing order.
  Schedule schedule;                          ///< Algorithm 9 or 10.
  const PerNode<std::vector<Label>>& labels;  ///< From the round robin alone.
  std::optional<Round> rounds;                ///< Its length.
};

/// Algorithm 9 is over.
struct NearPairsServed {
  const Forest& in_trees;                     ///< Uncut.
  const std::vector<NodeId>& bottlenecks;     ///< B, in increasing order.
  const PerNode<std::vector<Label>>& labels;  ///< From Algorithm 9 alone.
  std::optional<Round> rounds;                ///< Of all of Algorithm 9.
};

}  // namespace congest
