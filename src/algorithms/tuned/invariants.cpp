#include "algorithms/paper/closed_form.hpp"
#include "algorithms/tuned/bounds.hpp"
#include "algorithms/tuned/tuned.hpp"
#include "check/checker.hpp"

namespace congest::tuned {
namespace {

void check_greedy(RunChecker& checker, const GreedyEnded& event) {
  constexpr check::Claim in_budget = check::Claim::own("greedy-budget");
  constexpr check::Claim few_winners = check::Claim::own("greedy-size");
  check::CheckResults& results = checker.results;
  const Scale scale = checker.run.scale;
  const Count roots = event.forest.roots.size();
  const Count height = event.forest.height;

  results.at_most(in_budget, event.rounds, greedy_rounds(scale, roots, height).convert_to<Count>());
  if (event.hands_over) {
    results.at_least(in_budget, event.rounds,
                     greedy_budget(scale, roots, height).convert_to<Count>(), "rounds");
  }
  results.reach(in_budget, event.hands_over ? 1 : 0);
  const BigInteger most = greedy_size(scale.nodes, roots, ceil_div(scale.nodes, height));
  results.at_most(few_winners, event.blockers.size(), most.convert_to<Count>(), "blockers");
  results.reach(few_winners, event.blockers.empty() ? 0 : 1);
}

}  // namespace

void invariants(RunChecker& checker) {
  checker.whole_run = WholeRun::theorem;
  checker.after(check_greedy);
}

}  // namespace congest::tuned
