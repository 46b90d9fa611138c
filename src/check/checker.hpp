/// @file
/// The observer that turns each event into snapshots and hands them to the invariants, those of
/// the earliest statement first.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "apsp/observer.hpp"
#include "check/invariants/blocker_set.hpp"
#include "check/invariants/whole_algorithm.hpp"
#include "check/ledger.hpp"

namespace congest::check {

/// A network that is spread over processes is gathered for snapshots only up to this size.
inline constexpr NodeId most_nodes_gathered = 256;

/// Checks whatever it is shown, and throws Violated at the first statement that is false. A Forest
/// that no ForestBuilt has announced need only consist of trees, so tests may make their own.
///
/// @code
/// Network network(graph);
/// Checker checker(network, graph);
/// Run run(network, options, checker);
/// find_blockers(run, build_csssp(run, all_nodes(network), 2, Direction::out));
/// const Count steps = checker.findings().at("3.9").checks;
/// @endcode
class Checker final : public Observer {
 public:
  /// For solve(), which announces each network.
  Checker() = default;
  /// For single steps on a connected network of one's own, which must last.
  Checker(const Network& network, const Graph& graph, const Options& options = {}) {
    attach(network, graph, options);
  }

  /// What has been found so far.
  [[nodiscard]] Findings findings() const;
  /// Compares the answer of solve() with the oracle. Unless it is `whole`, it may lack columns.
  void on_solution(const Graph& graph, const Solution& solution, bool whole = true);
  /// Books the engine's complaint against Theorem 1.1. @throws Violated always.
  [[noreturn]] void on_model_violation(const ModelViolation& error);

  void on_start(const RunStarted& event) override;
  void on_leader_tree(const LeaderTree& tree) override;
  void on_broadcast(const BroadcastDone& event) override;
  void on_forest(const ForestBuilt& event) override;
  void on_selection(const SelectionMade& event) override;
  void on_blockers(const BlockersFound& event) override;
  void on_blocker_distances(const BlockerDistancesKnown& event) override;
  void on_far_pairs(const Relayed& event) override;
  void on_counts(const SubtreesCounted& event) override;
  void on_cut(const BottleneckCut& event) override;
  void on_bottlenecks(const BottlenecksFound& event) override;
  void on_bypass(const Relayed& event) override;
  void on_pruned(const BottlenecksPruned& event) override;
  void on_round_robin(const RoundRobinDone& event) override;
  void on_near_pairs(const NearPairsServed& event) override;
  void on_extended(const Extended& event) override;
  void on_finish(const RunFinished& event) override;

 private:
  void attach(const Network& network, const Graph& graph, const Options& options);
  // Begins the checks of an event, and says whether snapshots can be taken.
  bool look();
  const Trees& trees_of(const Forest& forest);
  void check_sets(const Trees& trees, const OpenPaths& open, const SelectionSnapshot& selection);

  Ledger ledger_;
  std::optional<Round> slowest_;
  std::vector<StepBound> step_bounds_;
  std::shared_ptr<const Ground> largest_;  // Its searches serve again for the whole table.

  // The rest is about the current network.
  const Network* network_ = nullptr;
  std::shared_ptr<const Ground> ground_;
  Scale scale_;
  bool gathers_ = true;
  std::string_view algorithm_;
  std::optional<Trees> trees_;  // The latest seen.
  bool trees_announced_ = false;
  bool sources_know_truth_ = false;
  CoverHistory history_;
  RunSummary run_;
};

}  // namespace congest::check
