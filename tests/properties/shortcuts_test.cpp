// `tuned` and `auto` on drawn graphs, and on the hostile families with their arcs disturbed.

#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "algorithms/tuned/tuned.hpp"
#include "apsp/observer.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "properties/for_all.hpp"

namespace congest::test {
namespace {

Trial disturbed(Rng& rng, Family family, const Algorithm& algorithm) {
  const auto nodes = static_cast<NodeId>(30 + rng.below(40));
  std::vector<Edge> arcs;
  for (Edge arc : generate({family, nodes}).arcs()) {
    if (rng.one_in(20)) arc.weight = rng.below(4);
    if (!rng.one_in(200)) arcs.push_back(arc);
  }
  return {{nodes, Orientation::directed, std::move(arcs)},
          {.algorithm = algorithm,
           .hops = static_cast<Hops>(2 + rng.below(3)),
           .schedule = rng.among({Schedule::round_robin, Schedule::staged})}};
}

Family any_hostile(Rng& rng) {
  return static_cast<Family>(plain_families + rng.below(family_names.size() - plain_families));
}

/// @tests{greedy-budget} @tests{greedy-size}
TEST(Tuned, KeepsItsBudgetAndFinishesEveryCoverThatItHandsOver) {
  PremiseCounts premises;
  Count hand_overs = 0;
  const auto draw = [](Rng& rng) {
    const Family family = rng.one_in(2) ? Family::scrambled : any_hostile(rng);
    return disturbed(rng, family, tuned_algorithm);
  };
  for_all<Trial>(120, draw, [&](const Trial& trial) -> std::string {
    Observer seen;
    seen.on<tuned::GreedyEnded>([&](const auto& event) { hand_overs += event.hands_over ? 1 : 0; });
    return premises.add(checked_solve(trial.graph, trial.options, {&seen}).findings);
  });
  premises.expect({{"greedy-budget", 25}, {"greedy-size", 60}});
  expect_often("a hand-over", hand_overs, 25);
}

/// @tests{auto-turns}
TEST(Auto, TakesAtMostTwiceTheRoundsOfDistanceVectorsAndFiveTimesThoseOfTuned) {
  const auto draw = [](Rng& rng) {
    Trial trial = rng.one_in(4) ? disturbed(rng, any_hostile(rng), auto_algorithm)
                                : draw_trial(rng, GraphKind::any, 24);
    trial.options.algorithm = auto_algorithm;
    return trial;
  };
  PremiseCounts premises;
  for_all<Trial>(300, draw, [&](const Trial& trial) -> std::string {
    const auto [solution, findings] = checked_solve(trial.graph, trial.options);
    if (std::string violation = premises.add(findings); !solution) return violation;
    const auto alone = [&](const Algorithm& half) {
      Options options = trial.options;
      options.algorithm = half;
      return solve(trial.graph, options).cost.rounds;
    };
    const Round most = std::min(2 * alone(distance_vector_algorithm), 5 * alone(tuned_algorithm));
    return solution->cost.rounds <= most ? "" : "it takes more than " + std::to_string(most);
  });
  premises.expect({{"auto-turns", 250}});
}

}  // namespace
}  // namespace congest::test
