// What the algorithms cost. Rounds are deterministic, so the targets can be tests.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "apsp/observer.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "support/trials/hitting_trials.hpp"
#include "support/trials/scale.hpp"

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

// These may change, but only on purpose: the tables of costs would have to follow.
TEST(Algorithms, KeepTheirMessagesAndTheBoundsOfARun) {
  const std::vector<std::tuple<std::string_view, Round, std::uint64_t>> known{
      {"hitting-set", 1895, 0x21278870414b8a2e},    {"tuned", 3083, 0x74a7c0985329e71a},
      {"arkp18", 2498, 0x000cd7c75ff7a46d},         {"bellman-ford", 900, 0x101352219caf2548},
      {"distance-vector", 930, 0xd3f57c36f92c235f}, {"auto", 20705, 0x053c9f78a2a69018},
      {"bn19", 3402, 0x19b270ff4717c093},           {"ar19-randomized", 1835, 0x8125fe511389084f},
      {"ar19-pipelined", 426, 0x67b8a178c894165f},  {"ar19-weight", 4322, 0xf949e2afc9e77193},
      {"ar19-distance", 4434, 0x168402cb081025d1},  {"hns17", 4930, 0x407944c609edc29c},
      {"elkin17", 2518, 0x64fc7ad4fbc3e966},        {"unit-weight", 58, 0xa0c4ee70e040f19b},
  };
  for (const auto& [name, bound, transcript] : known) {
    const Graph grid = generate({Family::grid, 30, 1, 1, name == "unit-weight" ? 1U : 3U});
    const auto run = checked_solve(grid, {algorithm_named(name).value(), 2});
    EXPECT_EQ(run.solution.value().cost.transcript, transcript) << name;
    Round total = 0;
    for (const StepBound& step : run.findings.step_bounds) total += step.rounds;
    EXPECT_EQ(total, bound) << name;
  }
}

TEST(PipelinedHittingSet, KeepsItsReleasedMessagesWithThePipelinedDelivery) {
  const Graph grid = generate({Family::grid, 30, 1, 1, 3});
  EXPECT_EQ(solve(grid, {test::pipelined_hitting_set, 2}).cost.transcript, 0xcbdfaf14392105e6);
}

// A message that clears a subtree is (tree, 0). In the protocols that a wave ends, the only other
// messages of that shape are the first sums of `tuned`, which go up the trees and not down.
TEST(GreedyBlockers, OfDeepTreesClearEachPlaceAtMostOnce) {
  for (const auto& [name, step] :
       {std::pair("tuned", "2 blocker set"), {"ar19-weight", "blockers"}}) {
    std::map<std::tuple<NodeId, NodeId, Weight>, Count> clearances;
    Observer observer;
    observer.on<MessagesSent>([&, wanted = step](const MessagesSent& round) {
      for (const auto& [sender, receiver, words, size] : round.messages()) {
        if (round.step == wanted && round.engine.is_open_ended() && size == 2 && words[1] == 0) {
          ++clearances[{sender, receiver, words[0]}];
        }
      }
    });
    solve(generate({Family::grid, 40}), {algorithm_named(name).value(), 4}, {&observer});
    ASSERT_FALSE(clearances.empty()) << name;
    for (const auto& [place, times] : clearances) EXPECT_EQ(times, 1) << name;
  }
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

TEST(HittingSet, TakesAtMostHalfOfNSquaredRoundsOnTheRakeOf1024NodesWithEitherDelivery) {
  if (test::test_scale() < 50) GTEST_SKIP() << "CONGEST_TEST_SCALE is below 50";
  const Graph rake = generate({Family::rake, 1024});
  EXPECT_LE(cost_of(hitting_set_algorithm, rake).rounds, 1024U * 1024 / 2);
  const Solution solution = solve(rake, {.algorithm = test::pipelined_hitting_set});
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
