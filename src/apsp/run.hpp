/// @file
/// What the steps of an algorithm share while it runs on one network.
#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "../primitives/broadcast.hpp"
#include "observer.hpp"

namespace congest {

/// The names under which rounds and messages are booked.
namespace steps {
inline constexpr std::string_view leader_tree = "0 leader's tree";  ///< Before all others.
}

/// The most rounds of the leader's tree on n nodes: 3D + 2, where its depth D is below n.
constexpr Round leader_tree_rounds(Count nodes) { return (3 * nodes) - 1; }

/// What a driver returns.
struct Outcome {
  PerNode<std::vector<Route>> routes;  ///< At each node: the route to it from each source.
  Landmarks landmarks;                 ///< Which every node knows.
};

/// A network with its leader's tree, and what else every step needs.
struct Run final : private BroadcastObserver {
  /// Builds the leader's tree.
  Run(Network& on, const Options& chosen, const Observer& watcher)
      : network(on), options(chosen), observer(watcher) {
    network.begin_step(steps::leader_tree);
    tree = build_leader_tree(network);
    if (observer.wants<BroadcastDone>()) tree.observer = this;
    observer.show(tree);
  }

  Network& network;          ///< Where it runs.
  const Options& options;    ///< The user's choices.
  const Observer& observer;  ///< Who watches.
  LeaderTree tree;           ///< For broadcasts.

 private:
  void on_broadcast(const BroadcastDone& done) override { observer.show(done); }
};

/// Reads off how many rounds a step took, for the observer.
class Stopwatch {
 public:
  /// Starts now.
  explicit Stopwatch(const Network& network) : network_(network), start_(network.own_clock()) {}
  /// The rounds since the start.
  [[nodiscard]] Round total() const { return network_.own_clock() - start_; }
  /// The rounds since the start, after which it starts again.
  Round lap() { return network_.own_clock() - std::exchange(start_, network_.own_clock()); }

 private:
  const Network& network_;
  Round start_;
};

}  // namespace congest
