#include "check/checked_solve.hpp"

#include <utility>

#include "check/checker.hpp"

namespace congest {
namespace {

// The caller's observer goes first, so that it also sees the event that ends a run.
class Both final : public Observer {
 public:
  Both(Observer& first, Observer& second) : first_(first), second_(second) {}

  void on_start(const RunStarted& event) override { show(&Observer::on_start, event); }
  void on_leader_tree(const LeaderTree& event) override { show(&Observer::on_leader_tree, event); }
  void on_broadcast(const BroadcastDone& event) override { show(&Observer::on_broadcast, event); }
  void on_forest(const ForestBuilt& event) override { show(&Observer::on_forest, event); }
  void on_selection(const SelectionMade& event) override { show(&Observer::on_selection, event); }
  void on_blockers(const BlockersFound& event) override { show(&Observer::on_blockers, event); }
  void on_blocker_distances(const BlockerDistancesKnown& event) override {
    show(&Observer::on_blocker_distances, event);
  }
  void on_far_pairs(const Relayed& event) override { show(&Observer::on_far_pairs, event); }
  void on_counts(const SubtreesCounted& event) override { show(&Observer::on_counts, event); }
  void on_cut(const BottleneckCut& event) override { show(&Observer::on_cut, event); }
  void on_bottlenecks(const BottlenecksFound& event) override {
    show(&Observer::on_bottlenecks, event);
  }
  void on_bypass(const Relayed& event) override { show(&Observer::on_bypass, event); }
  void on_pruned(const BottlenecksPruned& event) override { show(&Observer::on_pruned, event); }
  void on_round_robin(const RoundRobinDone& event) override {
    show(&Observer::on_round_robin, event);
  }
  void on_near_pairs(const NearPairsServed& event) override {
    show(&Observer::on_near_pairs, event);
  }
  void on_extended(const Extended& event) override { show(&Observer::on_extended, event); }
  void on_finish(const RunFinished& event) override { show(&Observer::on_finish, event); }

 private:
  void show(auto handler, const auto& event) {
    (first_.*handler)(event);
    (second_.*handler)(event);
  }

  Observer& first_;
  Observer& second_;
};

}  // namespace

CheckedSolution checked_solve(const Graph& graph, const Options& options,
                              const Surroundings& surroundings) {
  check::Checker checker;
  Both both(surroundings.observer != nullptr ? *surroundings.observer : Observer::nobody(),
            checker);
  Surroundings watched = surroundings;
  watched.observer = &both;
  try {
    try {
      Solution solution = solve(graph, options, watched);
      checker.on_solution(graph, solution, surroundings.cluster == nullptr);
      return {std::move(solution), checker.findings()};
    } catch (const ModelViolation& error) {
      checker.on_model_violation(error);
    }
  } catch (const check::Violated&) {
    // The caller's observer may have invariants of its own.
    Findings findings = checker.findings();
    if (!findings.violation) throw;
    return {std::nullopt, std::move(findings)};
  }
}

}  // namespace congest
