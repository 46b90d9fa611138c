// What the rivals of Table 1 refuse, and what they cost. tests/properties has their answers.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <stdexcept>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "apsp/observer.hpp"
#include "apsp/worst_case.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "graph/weight_bits.hpp"

namespace congest {
namespace {

TEST(Rivals, ElkinRefusesAnArcWithoutAnEqualReverseAndTakesPairsOfArcs) {
  const Graph uneven(3, Orientation::directed, {{0, 1, 4}, {1, 0, 4}, {1, 2, 5}, {2, 1, 6}});
  EXPECT_EQ(elkin17_algorithm.objection_to(uneven),
            "elkin17 does not take this graph: it is for undirected graphs, and the arc from 1 to "
            "2 has no reverse of the same weight");
  EXPECT_THROW(solve(uneven, {.algorithm = elkin17_algorithm}), std::invalid_argument);
  const Graph pairs(9, Orientation::directed, generate({Family::grid, 9}).arcs());
  EXPECT_TRUE(checked_solve(pairs, {.algorithm = elkin17_algorithm, .hops = 1}).solution);
}

// A try fails here although every node is a centre or within k hops after one.
TEST(Rivals, ElkinNeedsACentreWithinTheLimitBeforeEachCentreToo) {
  const std::vector<NodeId> order = {14, 10, 6,  9,  4,  17, 0, 8,  16, 18,
                                     7,  2,  11, 19, 13, 5,  1, 12, 15, 3};
  std::vector<Edge> edges;
  for (NodeId at = 1; at < 20; ++at) edges.push_back({order[at - 1], order[at], at == 9 ? 1U : 0U});
  const Graph path(20, Orientation::undirected, edges);
  const auto run = checked_solve(path, {.algorithm = elkin17_algorithm, .hops = 1, .seed = 16});
  ASSERT_TRUE(run.solution) << run.findings.violation->describe();
  EXPECT_EQ(run.findings.at("few-tries").status, Verdict::held);
}

TEST(Rivals, ElkinPassesOnNoCentreAgainForAnEqualOffer) {
  const Graph grid = generate({Family::grid, 30, 1, 1, 1});
  const Options options{.algorithm = algorithm_named("elkin17").value(), .hops = 2, .seed = 2};
  EXPECT_EQ(solve(grid, options).cost.transcript, 0x5470c5da9568c3fdU);
}

TEST(Rivals, ANodeWithoutAPathToARelayBroadcastsNothing) {
  auto arcs = generate({Family::trap, 40}).edges();
  arcs.push_back({0, 40, 1});
  const Options options{.algorithm = algorithm_named("hns17").value(), .hops = 2};
  // Node 40 has no arc out. An item of a relay's broadcasts is (from, to, distance, hops).
  Count items = 0;
  Count without_a_path = 0;
  Observer observer;
  observer.on<MessagesSent>([&](const MessagesSent& round) {
    for (const SentMessage& message : round.messages()) {
      if (round.step != "delivery" || message.size != 4 || message.words[0] == no_node) continue;
      ++items;
      if (message.words[3] == Label::no_path) ++without_a_path;
    }
  });
  const auto run = checked_solve(Graph(41, Orientation::directed, arcs), options, {&observer});
  EXPECT_EQ(run.findings.at("few-relays").status, Verdict::held);
  EXPECT_GT(items, 0);
  EXPECT_EQ(without_a_path, 0);
}

TEST(Rivals, UnitWeightRefusesTwoWeightsAndTakesExactlyItsClosedForm) {
  EXPECT_THAT(
      unit_weight_algorithm.objection_to({3, Orientation::directed, {{0, 1, 0}, {1, 2, 1}}}),
      testing::EndsWith("that from 0 to 1 differs from that from 1 to 2"));
  const Options options{.algorithm = unit_weight_algorithm};
  EXPECT_EQ(solve(generate({Family::path, 30, 1, 7, 7}), options).cost.rounds, 58U);
  EXPECT_EQ(worst_case(30, options)->total(), 58U);
}

TEST(Rivals, TheListsTakeWeightsUpToTheirLimitAndRefuseOneMore) {
  const auto with = [](Count weight) {
    return Graph(4, Orientation::directed, {{1, 0, 1}, {1, 2, weight}, {2, 3, weight}});
  };
  for (const Algorithm& algorithm :
       {ar19_pipelined_algorithm, ar19_weight_algorithm, ar19_distance_algorithm}) {
    const Count most = Count{1} << 38U;
    EXPECT_TRUE(checked_solve(with(most), {.algorithm = algorithm}).solution) << algorithm.name;
    EXPECT_THAT(algorithm.objection_to(with(most + 1)),
                testing::HasSubstr("274877906944, but that from 1 to 2 is 274877906945"));
    EXPECT_FALSE(worst_case(4, {.algorithm = algorithm}));
  }
}

// Their queues pack small keys into a word, and some of these scales have keys on both sides.
TEST(Rivals, TheListsAndTheDistanceVectorsKeepTheirOrderAtEveryScaleOfTheWeights) {
  auto edges = generate({Family::grid, 16, 1, 1, 9}).edges();
  const auto graph = [&] { return Graph(16, Orientation::undirected, edges); };
  const Cost plain = solve(graph(), {distance_vector_algorithm}).cost;
  for (unsigned bits = 1; bits <= 64; ++bits) {
    for (Edge& edge : edges) edge.weight = edge.weight + edge.weight;
    EXPECT_EQ(solve(graph(), {distance_vector_algorithm}).cost.steps, plain.steps) << bits;
    if (bits > 24) continue;
    EXPECT_TRUE(checked_solve(graph(), {ar19_weight_algorithm, 4}).solution) << bits;
  }
}

TEST(Rivals, AProgramThatRunsAllAlgorithmsOnOneGraphMeetsNoRefusal) {
  const Graph graph(3, Orientation::directed, {{0, 1, 1}, {1, 2, Count{1} << 60U}});
  for (const Algorithm& algorithm : all_algorithms()) {
    EXPECT_EQ(solve(graph, {.algorithm = algorithm}).table.route(0, 2).hops, 2U) << algorithm.name;
  }
  EXPECT_EQ(known_algorithms().size(), all_algorithms().size() + 5);
}

TEST(Rivals, TheSeedDecidesTheMessagesOfTheRandomizedOnes) {
  const Graph graph = generate({Family::ring, 30});
  for (const Algorithm& algorithm :
       {bn19_algorithm, ar19_randomized_algorithm, hns17_algorithm, elkin17_algorithm}) {
    const auto transcript = [&](std::uint64_t seed) {
      return solve(graph, {.algorithm = algorithm, .seed = seed}).cost.transcript;
    };
    EXPECT_EQ(transcript(1), transcript(1)) << algorithm.name;
    EXPECT_NE(transcript(1), transcript(2)) << algorithm.name;
    EXPECT_FALSE(worst_case(30, {.algorithm = algorithm}));
  }
}

// 6.96 is just below 4^1.4.
TEST(Rivals, Bn19GrowsAtMostAsNToTheSevenFifthsOnGridsFrom256To1024Nodes) {
  const auto rounds = [](NodeId nodes) {
    return solve(generate({Family::grid, nodes}), {.algorithm = bn19_algorithm}).cost.rounds;
  };
  EXPECT_LE(100 * rounds(1024), 696 * rounds(256));
}

TEST(Rivals, ScalingCutsWeightsPastTheMachineWord) {
  const Weight large = Weight::from_digits("36893488147419103239");  // 2^65 + 7
  EXPECT_EQ(bit_length(large), 66U);
  EXPECT_EQ(bit_length(0), 0U);
  EXPECT_EQ(shifted_right(large, 2), (Count{1} << 63U) + 1);
  EXPECT_EQ(difference(large + 5, large), 5U);
  EXPECT_THROW(difference(3, 4), std::invalid_argument);
}

}  // namespace
}  // namespace congest
