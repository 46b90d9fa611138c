/// @file
/// The observer of a checked run: what every invariant works with.
#pragma once

#include <cassert>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "../apsp/observer.hpp"
#include "check_results.hpp"
#include "checked_solve.hpp"
#include "oracle/solved_graph.hpp"
#include "second_thread.hpp"
#include "snapshots/round_robin_recorder.hpp"
#include "snapshots/snapshots.hpp"

namespace congest {

/// A network that is spread over processes is gathered for snapshots only up to this size.
inline constexpr NodeId most_nodes_gathered = 256;
/// Why the checks that need snapshots are left out past that size.
inline constexpr std::string_view too_large_to_gather =
    "the network is spread over processes, and too large to gather";

/// The name under which the checks of a whole run are reported: those of its answer, its rounds and
/// the model. They are made as Theorem 1.1, and become the invariant `answer` where the theorem is
/// about another algorithm.
enum class WholeRun : std::uint8_t {
  theorem,    ///< The run is Algorithm 1, with the library's parts.
  all_pairs,  ///< It is another algorithm for all pairs. A violation keeps its released id, `1.1`.
  own,        ///< It has a user's parts, or solves another problem.
};

/// Runs the invariants that subscribe to it, and throws Violated at the first that is false.
///
/// @code
/// void check_sample(RunChecker& checker, const SampleDrawn& event) {
///   checker.results.at_most(Claim::own("small-sample"), event.nodes.size(), most, "nodes");
/// }
/// void sampling_invariants(RunChecker& checker) { checker.after(check_sample); }
/// @endcode
class RunChecker final : public Observer {
 public:
  /// Has the invariants of the shared steps and of `algorithm`. `first` sees each event before.
  explicit RunChecker(const Algorithm& algorithm, const Observer* first = nullptr);

  /// Subscribes an invariant to the events of the type that it takes.
  template <class Event>
  void after(void (*check)(RunChecker&, const Event&)) {
    on<Event>([this, check](const Event& event) {
      if (!checks_lemmas_) return;
      results.set_round(network_->clock());
      results.independently([&] { check(*this, event); });
    });
  }

  /// Runs a check that reads only solved() and the current trees. On a large network it runs beside
  /// the simulation, which then goes on for a while after a violation; the findings are the same.
  void beside(check::SecondThread::Check check);
  /// Waits for those checks. @throws Violated if one has failed.
  void catch_up() { second_thread_.finish(); }

  /// The current network.
  [[nodiscard]] const Network& network() const { return *network_; }
  /// Its graph, with the true shortest paths.
  [[nodiscard]] const check::SolvedGraph& solved() const { return *solved_; }
  /// Whether snapshots can be taken; see most_nodes_gathered.
  [[nodiscard]] bool can_gather() const;
  /// The snapshot_of() what an event shows. @pre can_gather()
  [[nodiscard]] auto snapshot(const auto&... shown) const {
    assert(can_gather());
    return check::snapshot_of(*network_, shown...);
  }
  /// Assembles the trees that a ForestBuilt announces, and keeps them for trees_of().
  const check::Trees& adopt(const check::ForestView& forest);
  /// The trees of a forest. One that no ForestBuilt has announced need only consist of trees, so
  /// tests may make their own. @pre can_gather()
  const check::Trees& trees_of(const Forest& forest);
  /// Frees the trees. If they are asked for after all, they are assembled again.
  void forget_trees();

  /// What has been found so far.
  [[nodiscard]] Findings findings() const;
  /// Compares the answer of solve() with the oracle. Unless it is `whole`, it may lack columns.
  void on_solution(const Graph& graph, const Solution& solution, bool whole = true);
  /// Books the engine's complaint against Theorem 1.1. @throws Violated always.
  [[noreturn]] void on_model_violation(const ModelViolation& error);

  check::CheckResults results;                                 ///< Of all networks.
  RoundRobinRecorder round_robin{*this, most_nodes_gathered};  ///< Of the round robin.
  WholeRun whole_run = WholeRun::all_pairs;                    ///< Of all networks.
  RunSummary run;                                              ///< Of the current network.

 private:
  void start(const RunStarted& event);
  void search_ahead();
  void finish(const RunFinished& event);

  bool leaves_out_a_repair_ = false;
  bool checks_lemmas_ = true;
  Algorithm::Problem problem_;
  std::optional<std::vector<NodeId>> sources_;
  std::optional<Round> slowest_;
  std::vector<StepBound> step_bounds_;
  std::shared_ptr<const check::SolvedGraph>
      largest_;  // Its searches serve again for the whole table.

  const Network* network_ = nullptr;
  const Options* options_ = nullptr;
  std::shared_ptr<const check::SolvedGraph> solved_;
  std::shared_ptr<const check::Trees> trees_;  // The latest seen.
  bool trees_announced_ = false;
  bool uses_second_thread_ = false;
  check::SecondThread second_thread_{results};  // Last, so that it ends before what it reads.
};

namespace check {
/// checked_solve() under a `checker` that the caller has set up.
CheckedSolution solve_under(RunChecker& checker, const Graph& graph, const Options& options,
                            RunEnvironment environment = {});
/// Subscribes the invariant of the election.
void watch_election(RunChecker& checker);
/// Subscribes the statements about the leader's tree, broadcasts, and Steps 1, 2 and 7.
void watch_trees_and_blockers(RunChecker& checker);
/// Subscribes the statements about Steps 5 and 6.
void watch_delivery(RunChecker& checker);
/// Subscribes the contracts of the parts, and a user's bounds on them.
void watch_contracts(RunChecker& checker);
/// Subscribes the invariants of the hitting set.
void watch_hitting_set(RunChecker& checker);
/// Subscribes the invariants of the broadcast delivery.
void watch_broadcast_delivery(RunChecker& checker);
}  // namespace check

}  // namespace congest
