// `hitting-set` on graphs built for its rarer branches.

#include "steps/hitting_set/hitting_set.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <optional>
#include <string>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/names.hpp"
#include "support/thread_cluster.hpp"
#include "support/trials/hitting_trials.hpp"
#include "support/trials/instances.hpp"
#include "support/trials/scale.hpp"

namespace congest {
namespace {

TEST(HittingSet, ReachesTheThirdBatchOfZOnARingBuiltAgainstIt) {
  const Graph ring = test::unit_ring(test::strided_order(256, 4));
  std::vector<Count> chosen;
  Observer observer;
  observer.on<HittingStepMade>([&](const auto& event) { chosen.push_back(event.step.z); });
  const auto findings = checked_solve(ring, {.algorithm = test::pipelined_hitting_set, .hops = 2},
                                      {.observer = &observer})
                            .findings;
  ASSERT_FALSE(findings.violation) << findings.violation->describe();
  EXPECT_GE(chosen.at(0), 32U);
}

TEST(HittingSet, UsesTheHopsAskedForEvenPastN) {
  for (const Hops hops : {1U, 6U, 1'000'000U}) {
    std::vector<Hops> heights;
    Observer observer;
    observer.on<ForestBuilt>([&](const auto& event) { heights.push_back(event.forest.height); });
    EXPECT_FALSE(checked_solve(test::unit_path(12),
                               {.algorithm = hitting_set_algorithm, .hops = hops},
                               {.observer = &observer})
                     .findings.violation);
    EXPECT_EQ(heights.at(0), hops);
  }
}

TEST(HittingSet, KeepsTheChecksThatNeedNoSnapshotInAClusterTooLargeToGather) {
  const Graph graph = generate({Family::sparse, 257});
  for (const Algorithm& algorithm : {hitting_set_algorithm, test::pipelined_hitting_set}) {
    const auto all = test::ThreadCluster::run(2, [&](Cluster& cluster) {
      return checked_solve(graph, {.algorithm = algorithm, .hops = 8}, {.cluster = &cluster})
          .findings;
    });
    const Findings& findings = all.front();
    EXPECT_FALSE(findings.violation);
    EXPECT_EQ(findings.at("hitting-share").status, Verdict::held);
    EXPECT_EQ(findings.at("hitting-z").status, Verdict::not_reached);
    if (algorithm.name != hitting_set_algorithm.name) continue;
    EXPECT_EQ(findings.at("broadcast-rounds").status, Verdict::held);
    EXPECT_EQ(findings.at("broadcast-labels").status, Verdict::not_reached);
  }
}

// The names of the steps of a checked run of `hitting-set`, which is held to its closed form.
std::vector<std::string> checked_steps(const Graph& graph, std::optional<Hops> hops = {}) {
  const auto run = checked_solve(graph, {.algorithm = hitting_set_algorithm, .hops = hops});
  EXPECT_FALSE(run.findings.violation) << run.findings.violation->describe();
  std::vector<std::string> names;
  for (const StepCost& step : run.solution.value().cost.steps) names.push_back(step.name);
  return names;
}

// With h = 1 that happens from about 3,800 nodes on, and with its own h only past 100,000.
TEST(HittingSet, TakesThePipelinedDeliveryWhereItsClosedFormIsTheLower) {
  if (test::test_scale() < 50) GTEST_SKIP() << "CONGEST_TEST_SCALE is below 50";
  constexpr NodeId nodes = 3800;
  std::vector<Edge> spokes;
  for (NodeId node = 1; node < nodes; ++node) spokes.push_back({node, 0, 1});
  const auto names = checked_steps({nodes, Orientation::directed, spokes}, 1);
  EXPECT_THAT(names, testing::Contains(steps::round_robin));
  EXPECT_THAT(names, testing::Not(testing::Contains(steps::broadcast)));
}

class HostileFamily : public testing::TestWithParam<Family> {};

// With its own h, some of the families need no blocker. With h = 6 they all do.
TEST_P(HostileFamily, StaysWithinTheClosedFormOfTheBroadcastDelivery) {
  EXPECT_THAT(checked_steps(generate({GetParam(), 200}), 6), testing::Contains(steps::broadcast));
  checked_steps(generate({GetParam(), 200}));
}

INSTANTIATE_TEST_SUITE_P(, HostileFamily,
                         testing::Values(Family::trap, Family::scrambled, Family::funnel,
                                         Family::kite, Family::cascade, Family::fan, Family::rake,
                                         Family::broom),
                         [](const auto& each) {
                           return std::string(family_names[static_cast<std::size_t>(each.param)]);
                         });

}  // namespace
}  // namespace congest
