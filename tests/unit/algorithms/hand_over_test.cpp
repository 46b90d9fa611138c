// The hand-over of `tuned` to the hitting set, on graphs that really need it.

#include <gtest/gtest.h>

#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "algorithms/tuned/tuned.hpp"
#include "apsp/observer.hpp"
#include "check/checked_solve.hpp"
#include "check/checker.hpp"
#include "graph/generators.hpp"
#include "steps/hitting_set/hitting_set.hpp"
#include "support/thread_cluster.hpp"
#include "support/trials/trial.hpp"

namespace congest {
namespace {

struct HandOvers : Observer {
  HandOvers() {
    on<HittingSetFound>([this](const HittingSetFound& event) {
      forests.push_back(event.forest.direction);
      given += event.given.size();
      added += event.blockers.size() - event.given.size();
    });
  }

  std::vector<Direction> forests;
  Count given = 0;
  Count added = 0;
};

// With high trees there are few blockers, so it is the in-trees whose budget is small.
TEST(Tuned, HandsEitherPartialCoverToTheHittingSetOnceTheBudgetIsSpent) {
  for (const auto& [hops, direction] : {std::pair(8U, Direction::out), {40U, Direction::in}}) {
    HandOvers seen;
    const auto [solution, findings] = checked_solve(
        generate({Family::scrambled, 512}), {.algorithm = tuned_algorithm, .hops = hops}, {&seen});
    ASSERT_TRUE(solution) << findings.violation->describe();
    EXPECT_EQ(seen.forests, std::vector{direction});
    EXPECT_GT(seen.given, 0U);
    EXPECT_GT(seen.added, 0U);
    EXPECT_EQ(findings.at("greedy-budget").checks, 1U);
    EXPECT_EQ(findings.at("hitting-cover").checks, 1U);
  }
}

TEST(Tuned, NeedsNoHandOverOnTheSamePathInTheOrderOfItsIds) {
  HandOvers seen;
  const Solution solution =
      solve(generate({Family::path, 512}), {.algorithm = tuned_algorithm}, {&seen});
  EXPECT_FALSE(solution.components.front().landmarks.blockers.empty());
  EXPECT_TRUE(seen.forests.empty());
}

TEST(Tuned, CountsTheSizeOfTheGreedySetAsCheckedOnlyIfItHasANode) {
  const auto status = [](Hops hops) {
    const auto run = checked_solve(generate({Family::path, 8}), {tuned_algorithm, hops});
    return run.findings.at("greedy-size").status;
  };
  EXPECT_EQ(status(2), Verdict::held);
  EXPECT_EQ(status(8), Verdict::not_reached);
}

// On a path of 100 nodes, with 2 trees of height 50.
TEST(Tuned, IsHeldToItsGreedyBudgetAndSizeToTheRoundAndTheNode) {
  const auto violated = [](Count winners, bool hands_over, Round rounds) -> std::string {
    const Component component = split_into_components(generate({Family::path, 100})).front();
    const Options options{.algorithm = tuned_algorithm};
    Network network(component.graph);
    RunChecker checker(options.algorithm);
    start_run(network, component, options, checker);
    std::vector<NodeId> blockers(winners);
    std::iota(blockers.begin(), blockers.end(), 0);
    try {
      checker.show(tuned::GreedyEnded{{{0, 1}, 50, Direction::out}, blockers, hands_over, rounds});
      return "";
    } catch (const check::Violated& error) {
      return std::string(error.violation.statement);
    }
  };
  const Round budget = 100 + 800;
  const Round last_step = 150 + (2 * 99) + 15;
  const Count most = 2 * (12 + 67) / 12;  // (13/12)^66 < 200 < (13/12)^67
  EXPECT_EQ(violated(most, true, budget), "");
  EXPECT_EQ(violated(most, true, budget + last_step), "");
  EXPECT_EQ(violated(most, false, budget - 1), "");
  EXPECT_EQ(violated(most, true, budget - 1), "greedy-budget");
  EXPECT_EQ(violated(most, false, budget + last_step + 1), "greedy-budget");
  EXPECT_EQ(violated(most + 1, true, budget), "greedy-size");
}

TEST(Cluster, EveryAlgorithmSendsTheSameMessagesOnThreeProcesses) {
  for (const Recipe& recipe :
       {Recipe{Family::trap, 16}, {Family::wheel, 14}, {Family::scrambled, 40}}) {
    const Graph graph = generate(recipe);
    for (const Algorithm& algorithm : known_algorithms()) {
      const Options options{.algorithm = algorithm, .hops = recipe.nodes / 14};
      const Graph taken = test::fitted_to(algorithm, graph);
      const auto costs = test::ThreadCluster::run(
          3, [&](Cluster& cluster) { return solve(taken, options, {.cluster = &cluster}).cost; });
      EXPECT_EQ(costs.front(), solve(taken, options).cost) << algorithm.name;
    }
  }
}

}  // namespace
}  // namespace congest
