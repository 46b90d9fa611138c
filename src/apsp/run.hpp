/// @file
/// What the steps of an algorithm share while it runs on one network.
#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "apsp/observer.hpp"
#include "apsp/options.hpp"
#include "apsp/solve.hpp"
#include "congest/network.hpp"
#include "graph/table.hpp"
#include "primitives/leader_tree.hpp"

namespace congest {

/// The names under which rounds and messages are booked, after the steps of Algorithm 1.
namespace steps {
inline constexpr std::string_view leader_tree = "0 leader's tree";        ///< Before Step 1.
inline constexpr std::string_view trees = "1 consistent trees";           ///< Step 1.
inline constexpr std::string_view blockers = "2 blocker set";             ///< Step 2.
inline constexpr std::string_view toward = "3 search toward blockers";    ///< Step 3.
inline constexpr std::string_view between = "4 blocker distances";        ///< Step 4.
inline constexpr std::string_view in_trees = "6 in-trees";                ///< Algorithm 8, 1.
inline constexpr std::string_view second_blockers = "6 second blockers";  ///< Algorithm 8, 2.
inline constexpr std::string_view far_pairs = "6 far pairs";              ///< Algorithm 8, 3-5.
inline constexpr std::string_view bottlenecks = "6 bottlenecks";          ///< Algorithm 9, 1.
inline constexpr std::string_view bypass = "6 through bottlenecks";       ///< Algorithm 9, 2-5.
inline constexpr std::string_view round_robin = "6 round robin";          ///< Algorithm 9, 6-9.
inline constexpr std::string_view extension = "7 extension";              ///< Step 7.
inline constexpr std::string_view last_edges = "7 last edges";            ///< After Step 7.
}  // namespace steps

/// What a driver returns.
struct Outcome {
  PerNode<std::vector<Route>> routes;  ///< At each node: the route to it from each source.
  Landmarks landmarks;                 ///< Which every node knows.
};

/// A network with its leader's tree, and what else every step needs.
struct Run {
  /// Builds the leader's tree.
  Run(Network& on, const Options& chosen, Observer& watcher)
      : network(on), options(chosen), observer(watcher) {
    network.begin_step(steps::leader_tree);
    tree = build_leader_tree(network);
    if (watched()) tree.observer = &observer;
    observer.on_leader_tree(tree);
  }

  /// Whether it is worth keeping records that only an observer reads.
  [[nodiscard]] bool watched() const { return &observer != &Observer::nobody(); }

  Network& network;         ///< Where it runs.
  const Options& options;   ///< The user's choices.
  Observer& observer;       ///< Who watches.
  LeaderTree tree;          ///< For broadcasts.
  bool randomized = false;  ///< Whether good sets are drawn and not searched for.
};

/// Reads off how many rounds the parts of a step took, for the observer.
class Stopwatch {
 public:
  /// Starts now.
  explicit Stopwatch(const Network& network)
      : network_(network), start_(network.clock()), lap_(start_) {}

  /// The rounds since the last call, or the start.
  Round lap() { return network_.clock() - std::exchange(lap_, network_.clock()); }
  /// The rounds since the start.
  [[nodiscard]] Round total() const { return network_.clock() - start_; }

 private:
  const Network& network_;
  Round start_;
  Round lap_;
};

}  // namespace congest
