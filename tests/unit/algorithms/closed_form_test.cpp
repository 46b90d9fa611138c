// The worst cases in n alone, and the check that holds runs to them.

#include "algorithms/hitting_set/closed_form.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "algorithms/hitting_set/heights.hpp"
#include "apsp/run.hpp"
#include "check/checked_solve.hpp"
#include "check/round_bounds.hpp"
#include "graph/generators.hpp"
#include "support/thread_cluster.hpp"
#include "support/trials/hitting_trials.hpp"

namespace congest {
namespace {

using test::pipelined_hitting_set;

BigInteger most_rounds(const Algorithm& algorithm, Count nodes, std::optional<Hops> hops = {}) {
  return to_big_integer(worst_case(nodes, {.algorithm = algorithm, .hops = hops}).value().total());
}

std::vector<Weight> by_step(const Algorithm& algorithm, Count nodes) {
  const WorstCase worst = worst_case(nodes, {.algorithm = algorithm}).value();
  std::vector<Weight> rounds;
  rounds.reserve(worst.steps.size());
  for (const StepLimit& step : worst.steps) rounds.push_back(step.rounds);
  return rounds;
}

// The figures were worked out apart from the program, from the formulas in the notes.
TEST(ClosedForms, AreThoseOfTheProofNotes) {
  using List = std::vector<Weight>;
  EXPECT_EQ(by_step(paper_algorithm, 100), (List{299, 1600, 3835298, 500, 10296, 6700, 43207678,
                                                 24236, 10096, 5576, 4444, 500, 100}));
  EXPECT_EQ(by_step(pipelined_hitting_set, 100),
            (List{299, 1000, 11046, 300, 10296, 1000, 11046, 30196, 7816, 3676, 4444, 300, 100}));
  // h = 52, so k = 6, σ = 1001/2048, t′ = 17 and q = 288.
  EXPECT_EQ(by_step(hitting_set_algorithm, 1000),
            (List{2999, 157'000, 213'577, 14'976, 86'652, 291'996, 52'000, 1000}));
  // h = 100 and L(10^8) = 231, so q = 2025.
  EXPECT_EQ(by_step(arkp18_algorithm, 10'000),
            (List{29'999, 3'010'000, 82'420'948, 20'247'975, 20'289'996, 10'000}));
  EXPECT_EQ(most_rounds(paper_algorithm, 1000, 3), 2'137'380'465);
  EXPECT_EQ(most_rounds(pipelined_hitting_set, 1000, 3), 3'008'565);
  EXPECT_EQ(most_rounds(hitting_set_algorithm, 1000, 3), 2'143'496);
}

// These figures too were worked out from the notes alone.
TEST(ClosedForms, OfThePaperFollowEpsilonAndDelta) {
  const auto blocker_steps = [](Count nodes) {
    const Options options{.epsilon = {1, 20}, .delta = {1, 30}};
    const WorstCase worst = worst_case(nodes, options).value();
    return std::vector{worst.steps.at(2).rounds.digits(), worst.steps.at(6).rounds.digits()};
  };
  EXPECT_THAT(blocker_steps(1'000'000),
              testing::ElementsAre("227740282446538", "1895773140136716"));
  EXPECT_THAT(blocker_steps(most_nodes_bounded),
              testing::ElementsAre("78793304452731710127069012763582079998",
                                   "277614065879759331260460140707162596"));
}

TEST(ClosedForms, OfTunedAndAutoAreThoseOfTheirNote) {
  EXPECT_EQ(most_rounds(tuned_algorithm, 100), 121782);
  EXPECT_EQ(most_rounds(auto_algorithm, 100), 131882);
  EXPECT_EQ(most_rounds(tuned_algorithm, 1'000'000).str(), "592473173383");
  EXPECT_EQ(most_rounds(auto_algorithm, most_nodes_bounded).str(), "90167702277504453298273232568");
}

TEST(ClosedForms, AreExactUpToTheGreatestN) {
  const BigInteger n = most_nodes_bounded;
  const auto at_most = [](const Algorithm& each) { return most_rounds(each, most_nodes_bounded); };
  EXPECT_EQ(at_most(paper_algorithm).str(), "2096955971324534245985920098804425593");
  EXPECT_EQ(at_most(hitting_set_algorithm).str(), "291922512093777143361286699");
  EXPECT_EQ(at_most(bellman_ford_algorithm), n * n);
  EXPECT_EQ(at_most(distance_vector_algorithm), n * (n + 1));
}

TEST(ClosedForms, NeverFallAsNGrowsOrSayWhyThereIsNone) {
  std::vector<Count> sizes;
  for (Count n = 1; n < 300; ++n) sizes.push_back(n);
  for (Count n = 512; n < most_nodes_bounded; n *= 8) sizes.insert(sizes.end(), {n - 1, n, n + 1});
  for (const Algorithm& algorithm : known_algorithms()) {
    const bool has_form = worst_case(1, {.algorithm = algorithm}).has_value();
    EXPECT_EQ(algorithm.closed_form.absent_because.empty(), has_form) << algorithm.name;
    if (!has_form) continue;
    for (const std::optional<Hops> hops : {std::optional<Hops>(), {1}, {7}, {1'000'000}}) {
      BigInteger before;
      for (const Count n : sizes) {
        const BigInteger now = most_rounds(algorithm, n, hops);
        ASSERT_GE(now, before) << algorithm.name << " at " << n << ", hops " << hops.value_or(0);
        before = now;
      }
    }
  }
  EXPECT_FALSE(worst_case(1, {.algorithm = randomized_algorithm}));
}

TEST(HittingSetsClosedForm, WithThePipelinedDeliveryIsTheLeastOverAllHeights) {
  for (const Count n : {1, 2, 3, 17, 64, 150}) {
    BigInteger least = most_rounds(pipelined_hitting_set, n, 1);
    for (Count h = 1; h <= n + 1; ++h) {
      const SevenSteps seven(n, h, hitting_limits(n, n, h));
      for (Count height = 1; height <= n + 1; ++height) {
        least = std::min(least, seven.total(height, hitting_limits(n, seven.blockers(), height)));
      }
    }
    EXPECT_EQ(most_rounds(pipelined_hitting_set, n), least) << n;
  }
}

// The form never falls, so its value W at n also bounds all fewer nodes, and is below n² for those
// above √W.
TEST(HittingSetsClosedForm, IsBelowNSquaredForEveryNFrom679) {
  for (Count n = most_nodes_bounded; n >= 679;) {
    const BigInteger most = most_rounds(hitting_set_algorithm, n);
    ASSERT_LT(most, BigInteger(n) * n) << n;
    n = sqrt(most).convert_to<Count>();
  }
  EXPECT_GE(most_rounds(hitting_set_algorithm, 678), 678 * 678);
}

// These are what `bound` printed in the last release that had only the pipelined delivery.
TEST(HittingSetsClosedForm, WithThePipelinedDeliveryIsTheReleasedOne) {
  const std::vector<std::pair<Count, std::string>> released{
      {1, "28"},
      {2, "147"},
      {10, "2201"},
      {100, "81519"},
      {500, "632227"},
      {850, "1274290"},
      {1024, "1593085"},
      {2122, "4502459"},
      {10'000, "33819314"},
      {100'000, "715465487"},
      {131'072, "1022297741"},
      {1'000'000, "15793422364"},
      {1'000'000'000, "189351853334929"},
      {most_nodes_bounded, "291922512093777143361286699"}};
  for (const auto& [n, rounds] : released) {
    EXPECT_EQ(most_rounds(pipelined_hitting_set, n).str(), rounds) << n;
  }
}

TEST(HittingSetsClosedForm, IsTheLowerOfTheTwoAndSoNowhereAboveTheReleasedOne) {
  for (Count n = 1; n <= most_nodes_bounded; n += 1 + (n / (n < 1'000'000 ? 8 : 1))) {
    for (const std::optional<Hops> hops : {std::optional<Hops>(), {1}, {40}, {1'000'000}}) {
      const auto broadcast = to_big_integer(worst_case_at(n, broadcast_heights(n, hops)).total());
      ASSERT_EQ(most_rounds(hitting_set_algorithm, n, hops),
                std::min(broadcast, most_rounds(pipelined_hitting_set, n, hops)))
          << n << " nodes, hops " << hops.value_or(0);
    }
  }
}

TEST(HittingSetsClosedForm, TakesTheBroadcastAt100000NodesAndThePipelineAt110000) {
  EXPECT_FALSE(hitting_set_heights(100'000, {}).in_trees);
  EXPECT_TRUE(hitting_set_heights(110'000, {}).in_trees);
}

TEST(HittingSetsClosedForm, WouldGainNothingFromABroadcastWithHeightsPast1024) {
  for (Count n = 1; n <= most_nodes_bounded; n += 1 + (n / (n < 1'000'000 ? 2 : 1))) {
    const BigInteger most = most_rounds(hitting_set_algorithm, n);
    for (Count hops = 1025; hops < n; hops += hops / 2) {
      ASSERT_GE(to_big_integer(worst_case_at(n, {hops}).total()), most) << n << ' ' << hops;
    }
  }
}

TEST(HittingSetsClosedForm, IsAtMostHalfOfNSquaredAt10000) {
  EXPECT_LE(most_rounds(hitting_set_algorithm, 10'000), 10'000 * 10'000 / 2);
}

TEST(HittingSetsClosedForm, GrowsByAtMostTwiceTheFactorOfNToTheFourThirds) {
  EXPECT_LE(most_rounds(hitting_set_algorithm, 1'000'000'000),
            2 * 10'000 * most_rounds(hitting_set_algorithm, 1'000'000));
}

struct Idle {
  struct Message {};
  static void step(Node<Message>& /*node*/) {}
};

// `bellman-ford` meets its closed form exactly. This one dawdles on a component of two nodes, and
// the bound for its own run goes along with that.
template <Round Extra>
Findings dawdling_run(const Graph& graph) {
  Algorithm dawdling = bellman_ford_algorithm;
  dawdling.drive = [](Network& network, const Options& options, const Observer& observer) {
    Outcome outcome = bellman_ford_algorithm.drive(network, options, observer);
    if (network.size() == 2) network.run<Idle>(Extra);
    return outcome;
  };
  dawdling.bounds = [](const RunSummary& run) {
    auto bounds = bellman_ford_algorithm.bounds(run);
    bounds.back().rounds += Extra;
    return bounds;
  };
  return checked_solve(graph, {.algorithm = dawdling}).findings;
}

TEST(Theorem11, HoldsEachComponentToItsOwnClosedFormAndFailsOneRoundPastIt) {
  const Graph graph{6, Orientation::undirected, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {4, 5, 1}}};
  EXPECT_FALSE(dawdling_run<0>(graph).violation);
  const auto violation = dawdling_run<1>(graph).violation;
  ASSERT_TRUE(violation);
  EXPECT_EQ(violation->statement, "1.1");
  EXPECT_EQ(violation->sentence,
            "step 'last edges' takes 3 rounds, where the closed form allows 2");
}

TEST(Theorem11, HoldsARunToTheClosedFormInAClusterTooLargeToGather) {
  const Graph graph = generate({Family::sparse, 260});
  Algorithm boastful = distance_vector_algorithm;
  boastful.closed_form =
      *+[](std::uint64_t n, const Options&) { return WorstCase{{{"distance vectors", n}}}; };
  const auto sentences = test::ThreadCluster::run(2, [&](Cluster& cluster) {
    const auto result = checked_solve(graph, {.algorithm = boastful}, {.cluster = &cluster});
    return result.findings.violation.value_or(Violation()).sentence;
  });
  EXPECT_THAT(sentences, testing::Each(testing::EndsWith("the closed form allows 260")));
}

}  // namespace
}  // namespace congest
