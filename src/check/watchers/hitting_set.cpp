/// @file
/// Which invariants follow the events of the hitting set.

#include <utility>

#include "check/checker.hpp"
#include "check/statements/hitting_set.hpp"
#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

HittingShape shape_of(const RunChecker& checker, const Forest& forest) {
  return {checker.run.scale, forest.roots.size(), forest.height};
}

// Says so beside the paper's statements, or the report would be silent about them.
void skip_choices(CheckResults& results) {
  for (const Claim claim : {Claim::own("hitting-z"), Claim::own("hitting-y"),
                            Claim::own("hitting-named"), Claim::own("hitting-cover")}) {
    results.skip(claim, too_large_to_gather);
  }
}

void after_hitting_step(RunChecker& checker, const HittingStepMade& event) {
  const HittingShape shape = shape_of(checker, event.forest);
  auto& history = checker.run.note<HittingHistory>();
  if (checker.can_gather()) {
    std::vector<NodeId> named = inspect(checker.network(), event.named)[leader];
    check_hitting_choice(checker.results, shape, checker.trees_of(event.forest), event.given,
                         history, event.step, named);
    history.named = std::move(named);
  }
  check_hitting_step(checker.results, shape, ++history.steps, event.step);
}

void after_hitting_set(RunChecker& checker, const HittingSetFound& event) {
  RunSummary& run = checker.run;
  const HittingShape shape = shape_of(checker, event.forest);
  const HittingHistory history = std::exchange(run.note<HittingHistory>(), {});
  const bool first = event.forest.direction == Direction::out;
  (first ? run.landmarks.blockers : run.landmarks.second_blockers) = event.blockers;
  (first ? run.blocker_allowance : run.second_blocker_allowance) =
      check_hitting_cost(checker.results, shape, history.steps,
                         event.blockers.size() - event.given.size(), event.rounds);
  if (checker.can_gather()) {
    const Trees& trees = checker.trees_of(event.forest);
    checker.results.independently([&] { check_cover(checker.results, trees, event.blockers); });
    check_hitting_cover(checker.results, shape, trees, event.given, history, event.blockers);
  } else {
    skip_choices(checker.results);
  }
  if (first) checker.forget_trees();
}

}  // namespace

void watch_hitting_set(RunChecker& checker) {
  checker.after(after_hitting_step);
  checker.after(after_hitting_set);
}

}  // namespace congest::check
