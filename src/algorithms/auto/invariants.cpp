#include <algorithm>

#include "algorithms/auto/auto.hpp"
#include "algorithms/distance_vector.hpp"
#include "algorithms/tuned/tuned.hpp"
#include "apsp/election_step.hpp"
#include "check/checker.hpp"

namespace congest {
namespace {

// The ratios follow from this: each half has had just its share when the other ends.
void check_turns(RunChecker& checker, const RunFinished& event) {
  constexpr check::Claim fair_turns = check::Claim::own("auto-turns");
  const auto share = [&](Round turns) {
    return std::min(4 * turns, turns + auto_lead(checker.run.scale.nodes));
  };
  Round vectors = 0;
  Round turns = 0;
  for (const StepCost& step : event.cost.steps) {
    if (step.name != election_step)
      (step.name == distance_vector_step ? vectors : turns) += step.rounds;
  }
  if (checker.run.note<AutoWinner>().distance_vectors) {
    checker.results.at_least(fair_turns, vectors, share(turns - 1), "rounds");
    checker.results.at_most(fair_turns, vectors, share(turns) - 1);
  } else {
    checker.results.equal(fair_turns, vectors, share(turns), "the distance vectors' share");
  }
  checker.results.reach(fair_turns);
}

}  // namespace

void auto_invariants(RunChecker& checker) {
  tuned::invariants(checker);
  checker.whole_run = WholeRun::all_pairs;  // Only one of its two halves is Algorithm 1.
  checker.on<StepsAbandoned>([&run = checker.run](const StepsAbandoned&) {
    run.landmarks = {};
    run.note<AutoWinner>().distance_vectors = true;
  });
  checker.after(check_turns);
}

}  // namespace congest
