// The fallbacks behind the worst-case bounds, on graphs that really need them.

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "algorithms/distance_vector_trap.hpp"
#include "algorithms/tuned/steps.hpp"
#include "apsp/observer.hpp"
#include "apsp/run.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "steps/blocker/events.hpp"
#include "support/thread_cluster.hpp"

namespace congest {
namespace {

// Ties break along the path, so each greedy step has a winner only at one end.
Graph path_by_precedence(NodeId nodes, Orientation orientation) {
  std::vector<NodeId> order(nodes);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, tuned::precedence);
  std::vector<Edge> edges;
  for (NodeId i = 1; i < nodes; ++i) edges.push_back({order[i - 1], order[i], i % 3});
  return {nodes, orientation, std::move(edges)};
}

struct Selections : Observer {
  Selections() {
    on<SelectionMade>([this](const auto& event) {
      if (steps++ == 0) greedy_blockers = event.earlier.size();
    });
  }

  Count steps = 0;
  Count greedy_blockers = 0;
};

TEST(Tuned, HandsItsPartialCoverToAlgorithm2PrimeOnceTheBudgetIsSpent) {
  for (const auto orientation : {Orientation::directed, Orientation::undirected}) {
    for (const auto selection : {Selection::paper, Selection::set_first}) {
      Selections seen;
      const auto [solution, findings] =
          checked_solve(path_by_precedence(320, orientation),
                        {.algorithm = tuned_algorithm, .selection = selection}, {&seen});
      ASSERT_TRUE(solution) << findings.violation->describe();
      EXPECT_GT(seen.greedy_blockers, 0U);
      EXPECT_GT(seen.steps, 0U);
      EXPECT_EQ(findings.at("A.12").checks, seen.steps);
    }
  }
}

TEST(Tuned, NeedsNoHandOverOnTheSamePathInTheOrderOfItsIds) {
  Selections seen;
  const Solution solution =
      solve(generate({Family::path, 320}), {.algorithm = tuned_algorithm}, {&seen});
  EXPECT_FALSE(solution.components.front().landmarks.blockers.empty());
  EXPECT_EQ(seen.steps, 0U);
}

TEST(Auto, HandsOverToTunedInTheTrapAfterItsBudget) {
  const Graph trap = distance_vector_trap(216);
  const auto [solution, findings] = checked_solve(trap, {.algorithm = auto_algorithm});
  ASSERT_TRUE(solution) << findings.violation->describe();
  const Round budget = Round{2} * 216 * 6;
  EXPECT_EQ(solution->cost.steps.front().rounds, budget);
  EXPECT_EQ(solution->cost.rounds,
            budget + solve(trap, {.algorithm = tuned_algorithm}).cost.rounds);
  EXPECT_EQ(findings.at("A.7").status, Verdict::held);
}

TEST(Auto, IsDistanceVectorExactlyWhenThatFitsTheBudget) {
  Count handed_over = 0;
  for (NodeId nodes = 2; nodes <= 40; ++nodes) {
    const Graph trap = distance_vector_trap(nodes);
    const Cost alone = solve(trap, {.algorithm = distance_vector_algorithm}).cost;
    const Cost both = solve(trap, {.algorithm = auto_algorithm, .hops = 1}).cost;
    EXPECT_EQ(both == alone, alone.rounds <= 2 * Round{nodes}) << nodes;
    handed_over += both == alone ? 0 : 1;
  }
  EXPECT_GT(handed_over, 0U);
  EXPECT_LT(handed_over, 39U);
}

TEST(Cluster, EveryAlgorithmSendsTheSameMessagesOnThreeProcesses) {
  for (const Graph& graph : {distance_vector_trap(16), generate({Family::wheel, 14})}) {
    for (const Algorithm& algorithm : all_algorithms().subspan(2)) {
      const Options options{.algorithm = algorithm, .hops = 1};
      const auto costs = test::ThreadCluster::run(
          3, [&](Cluster& cluster) { return solve(graph, options, {.cluster = &cluster}).cost; });
      EXPECT_EQ(costs.front(), solve(graph, options).cost) << algorithm.name;
    }
  }
}

}  // namespace
}  // namespace congest
