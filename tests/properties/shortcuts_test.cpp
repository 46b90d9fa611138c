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

Trial disturbed(Dice& dice, Family family, const Algorithm& algorithm) {
  const auto nodes = static_cast<NodeId>(30 + dice.below(40));
  std::vector<Edge> arcs;
  for (Edge arc : generate({family, nodes}).arcs()) {
    if (dice.one_in(20)) arc.weight = dice.below(4);
    if (!dice.one_in(200)) arcs.push_back(arc);
  }
  return {{nodes, Orientation::directed, std::move(arcs)},
          {.algorithm = algorithm,
           .hops = static_cast<Hops>(2 + dice.below(3)),
           .schedule = dice.among({Schedule::round_robin, Schedule::staged})}};
}

Family any_hostile(Dice& dice) {
  return static_cast<Family>(plain_families + dice.below(family_names.size() - plain_families));
}

TEST(Tuned, KeepsItsBudgetAndFinishesEveryCoverThatItHandsOver) {
  Count hand_overs = 0;
  const auto draw = [](Dice& dice) {
    const Family family = dice.one_in(2) ? Family::scrambled : any_hostile(dice);
    return disturbed(dice, family, tuned_algorithm);
  };
  for_all<Trial>(120, draw, [&](const Trial& trial) -> std::string {
    Observer seen;
    seen.on<tuned::GreedyEnded>([&](const auto& event) { hand_overs += event.hands_over ? 1 : 0; });
    const auto violation = checked_solve(trial.graph, trial.options, {&seen}).findings.violation;
    return violation ? violation->describe() : "";
  });
  expect_often("a hand-over", hand_overs, 25);
}

TEST(Auto, TakesAtMostTwiceTheRoundsOfDistanceVectorsAndFiveTimesThoseOfTuned) {
  const auto draw = [](Dice& dice) {
    Trial trial = dice.one_in(4) ? disturbed(dice, any_hostile(dice), auto_algorithm)
                                 : draw_trial(dice, Terrain::any, 24);
    trial.options.algorithm = auto_algorithm;
    return trial;
  };
  for_all<Trial>(300, draw, [](const Trial& trial) -> std::string {
    const auto [solution, findings] = checked_solve(trial.graph, trial.options);
    if (!solution) return findings.violation->describe();
    const auto alone = [&](const Algorithm& half) {
      Options options = trial.options;
      options.algorithm = half;
      return solve(trial.graph, options).cost.rounds;
    };
    const Round most = std::min(2 * alone(distance_vector_algorithm), 5 * alone(tuned_algorithm));
    return solution->cost.rounds <= most ? "" : "it takes more than " + std::to_string(most);
  });
}

}  // namespace
}  // namespace congest::test
