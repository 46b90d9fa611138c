// What the algorithms cost. Rounds are deterministic, so the targets can be tests.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "apsp/solve.hpp"
#include "graph/generators.hpp"
#include "trials/scale.hpp"

namespace congest {
namespace {

Cost cost_of(const Algorithm& algorithm, const Graph& graph) {
  return solve(graph, {.algorithm = algorithm}).cost;
}

TEST(Algorithms, AreFoundByTheirNames) {
  ASSERT_EQ(algorithm_names().front(), "paper");
  for (const Algorithm& algorithm : known_algorithms()) {
    EXPECT_EQ(algorithm_named(algorithm.name)->drive, algorithm.drive) << algorithm.name;
    EXPECT_NE(algorithm.bounds, nullptr) << algorithm.name;
  }
  EXPECT_FALSE(algorithm_named("dijkstra"));
}

// Between them, these graphs have blockers, second blockers and bottlenecks.
TEST(Paper, KeepsItsTranscriptWhileOtherAlgorithmsShareItsCode) {
  for (const auto& [family, transcript] :
       {std::pair<Family, std::uint64_t>{Family::grid, 0x53fcccbda6a241e2},
        {Family::ring, 0xf47fed442c093b8b},
        {Family::wheel, 0xcdd506aba25266a6}}) {
    EXPECT_EQ(cost_of(paper_algorithm, generate({family, 100})).transcript, transcript);
  }
}

TEST(Paper, KeepsItsTranscriptUnderEachOptionAndOnZeroWeightArcs) {
  const auto transcript = [](const Recipe& recipe, const Options& options) {
    return solve(generate(recipe), options).cost.transcript;
  };
  EXPECT_EQ(transcript({Family::wheel, 60}, {.schedule = Schedule::staged}), 0x6fb168569107aa98U);
  EXPECT_EQ(transcript({Family::ring, 40}, {paper_algorithm, 2, Selection::set_first}),
            0x98500cb05681bf1aU);
  EXPECT_EQ(transcript({Family::sparse, 60, 1, 0, 3, Orientation::directed}, {.hops = 2}),
            0x9a3221ce601b1be6U);
}

TEST(BellmanFord, TakesNSquaredRounds) {
  EXPECT_EQ(cost_of(bellman_ford_algorithm, generate({Family::sparse, 37})).rounds, 37U * 37);
}

TEST(DistanceVector, TakesASixteenthOfNSquaredRoundsInTheTrap) {
  for (const NodeId nodes : {64U, 128U, 256U}) {
    EXPECT_GT(cost_of(distance_vector_algorithm, generate({Family::trap, nodes})).rounds,
              nodes * nodes / 16);
  }
}

class Targets : public testing::TestWithParam<Family> {};

TEST_P(Targets, TunedTakesAtMostHalfOfArkp18sRoundsAndAutoAtMost2nOn1024Nodes) {
  if (test::test_scale() < 50) GTEST_SKIP() << "CONGEST_TEST_SCALE is below 50";
  const Graph graph = generate({GetParam(), 1024});
  EXPECT_LE(2 * cost_of(tuned_algorithm, graph).rounds, cost_of(arkp18_algorithm, graph).rounds);
  EXPECT_LE(cost_of(auto_algorithm, graph).rounds, 2 * graph.size());
}

TEST_P(Targets, TunedTakesAtMostATenthOfThePapersRoundsAlreadyOn256Nodes) {
  const Graph graph = generate({GetParam(), 256});
  EXPECT_LE(10 * cost_of(tuned_algorithm, graph).rounds, cost_of(paper_algorithm, graph).rounds);
}

class EachFamily : public testing::TestWithParam<std::string_view> {};

TEST_P(EachFamily, TunedBeatsArkp18AndAutoStaysNearItsBetterHalfOn256Nodes) {
  const Graph graph = generate({family_named(GetParam()).value_or(Family::path), 256});
  const Round tuned = cost_of(tuned_algorithm, graph).rounds;
  EXPECT_LE(tuned, cost_of(arkp18_algorithm, graph).rounds);
  EXPECT_LE(cost_of(auto_algorithm, graph).rounds,
            std::min(5 * tuned, 2 * cost_of(distance_vector_algorithm, graph).rounds));
}

TEST(HittingSet, TakesAtMostHalfOfNSquaredRoundsOnTheRakeOf1024Nodes) {
  if (test::test_scale() < 50) GTEST_SKIP() << "CONGEST_TEST_SCALE is below 50";
  const Solution solution =
      solve(generate({Family::rake, 1024}), {.algorithm = hitting_set_algorithm});
  EXPECT_FALSE(solution.components[0].landmarks.second_blockers.empty());
  EXPECT_FALSE(solution.components[0].landmarks.bottlenecks.empty());
  EXPECT_LE(solution.cost.rounds, 1024U * 1024 / 2);
}

INSTANTIATE_TEST_SUITE_P(, EachFamily, testing::ValuesIn(family_names),
                         [](const auto& each) { return std::string(each.param); });
INSTANTIATE_TEST_SUITE_P(, Targets, testing::Values(Family::grid, Family::ring, Family::sparse),
                         [](const auto& each) {
                           return std::string(family_names[static_cast<std::size_t>(each.param)]);
                         });

}  // namespace
}  // namespace congest
