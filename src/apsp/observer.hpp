/// @file
/// The window through which checks and reports watch a run. An event's optional `rounds` is absent
/// when the step ran by another schedule than the paper's, to which its bound does not apply.
#pragma once

#include <optional>
#include <vector>

#include "apsp/blocker/events.hpp"
#include "apsp/delivery/events.hpp"
#include "apsp/options.hpp"
#include "apsp/solve.hpp"
#include "graph/components.hpp"
#include "primitives/broadcast.hpp"
#include "primitives/forest.hpp"

namespace congest {

/// A network is about to run. The references last until RunFinished, and all events until then
/// use the ids of `piece.graph`.
struct RunStarted {
  const Network& network;  ///< For inspect() and the clock.
  const Component& piece;  ///< Its graph.
  const Options& options;  ///< What it runs.
};

/// A consistent collection of trees is complete.
struct ForestBuilt {
  const Forest& forest;  ///< Later events refer to the same trees, perhaps at another address.
  std::optional<Round> rounds;  ///< Of all its searches and confirmations.
};

/// Step 5 is done.
struct BlockerDistancesKnown {
  const std::vector<NodeId>& blockers;        ///< Q
  const PerNode<std::vector<Label>>& labels;  ///< At each node x: δ(x, c) for each blocker c.
};

/// Step 7 is done.
struct Extended {
  const PerNode<std::vector<Route>>& routes;  ///< At each node, by source.
  Hops hops;                                  ///< h
  std::optional<Round> rounds;                ///< The exchanges for the last edges included.
};

/// The algorithm has ended on this network.
struct RunFinished {
  const PerNode<std::vector<Route>>& routes;  ///< At each node, by source.
  const Landmarks& landmarks;                 ///< Q, Q′ and B.
  const Cost& cost;                           ///< Of this network.
};

/// Is shown the nodes' state after each part of an algorithm. It can change nothing, so a run
/// sends the same messages watched or not. It may end the run by throwing.
class Observer : public BroadcastObserver {
 public:
  /// The observer of a run that nobody watches.
  static Observer& nobody() {
    static Observer blind;
    return blind;
  }

  /// Before the first round.
  virtual void on_start(const RunStarted& /*event*/) {}
  /// When the leader's tree stands.
  virtual void on_leader_tree(const LeaderTree& /*tree*/) {}
  /// After Step 1, and after the first step of Algorithm 8.
  virtual void on_forest(const ForestBuilt& /*event*/) {}
  /// After each selection step of either blocker set.
  virtual void on_selection(const SelectionMade& /*event*/) {}
  /// After Step 2, and after the second step of Algorithm 8.
  virtual void on_blockers(const BlockersFound& /*event*/) {}
  /// After Step 5. Steps 3 to 6 are left out when there is no blocker.
  virtual void on_blocker_distances(const BlockerDistancesKnown& /*event*/) {}
  /// After Algorithm 8.
  virtual void on_far_pairs(const Relayed& /*event*/) {}
  /// After Algorithm 14.
  virtual void on_counts(const SubtreesCounted& /*event*/) {}
  /// After each pass through the loop of Algorithm 13.
  virtual void on_cut(const BottleneckCut& /*event*/) {}
  /// After Algorithm 13.
  virtual void on_bottlenecks(const BottlenecksFound& /*event*/) {}
  /// After steps 2 to 4 of Algorithm 9.
  virtual void on_bypass(const Relayed& /*event*/) {}
  /// After Algorithm 6 has removed the bottlenecks' subtrees, if there are any.
  virtual void on_pruned(const BottlenecksPruned& /*event*/) {}
  /// After the round robin, or its staged variant.
  virtual void on_round_robin(const RoundRobinDone& /*event*/) {}
  /// After Algorithm 9.
  virtual void on_near_pairs(const NearPairsServed& /*event*/) {}
  /// After Step 7.
  virtual void on_extended(const Extended& /*event*/) {}
  /// After the last round.
  virtual void on_finish(const RunFinished& /*event*/) {}
};

}  // namespace congest
