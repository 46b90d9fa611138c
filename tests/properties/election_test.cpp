// The election, on any graph and with any distinct ids.

#include <gtest/gtest.h>

#include <stdexcept>
#include <string>

#include "algorithms/algorithms.hpp"
#include "check/checked_solve.hpp"
#include "properties/for_all.hpp"

namespace congest::test {
namespace {

Trial draw_election(Rng& rng) {
  Trial trial = draw_trial(rng, GraphKind::any, 16);
  trial.options.algorithm = known_algorithms()[rng.below(known_algorithms().size())];
  trial.graph = with_sparse_ids(fitted_to(trial.options.algorithm, trial.graph), rng);
  trial.options.elect = true;
  return trial;
}

/// @tests{election}
TEST(Election, GivesEveryNodeItsRankAndEveryAlgorithmTheRoutesOfDijkstra) {
  PremiseCounts premises;
  for_all<Trial>(400, draw_election, [&](const Trial& trial) -> std::string {
    const Findings findings = judge(trial);
    if (std::string violation = premises.add(findings); !violation.empty()) return violation;
    return findings.at("election").checks == trial.graph.size() ? "" : "a node was not checked";
  });
  premises.expect({{"election", 400}});
}

TEST(Election, IsRefusedWhereTheNamesAreNotIncreasingIntegers) {
  Graph graph(2, Orientation::directed, {{0, 1, 1}});
  for (const char* second : {"b", "7", "6"}) {
    graph.set_names({"7", second});
    EXPECT_THROW(solve(graph, {.elect = true}), std::invalid_argument) << second;
  }
}

TEST(Election, IsAFirstStepOfTwiceNLessOneRoundsAfterWhichThePapersStepsCostTheSame) {
  const auto draw = [](Rng& rng) {
    return Trial{with_sparse_ids(draw_trial(rng, GraphKind::any, 16).graph, rng), {}};
  };
  for_all<Trial>(100, draw, [](const Trial& trial) -> std::string {
    const Solution plain = solve(trial.graph);
    const Solution elected = solve(trial.graph, {.elect = true});
    for (std::size_t index = 0; index < plain.components.size(); ++index) {
      const auto& [nodes, landmarks, cost] = plain.components[index];
      auto steps = elected.components[index].cost.steps;
      if (steps.front().name != "election" || steps.front().rounds != 2 * (nodes.size() - 1)) {
        return "the first step is not the election";
      }
      steps.erase(steps.begin());
      if (steps != cost.steps) return "the other steps differ from those of a plain run";
    }
    return "";
  });
}

}  // namespace
}  // namespace congest::test
