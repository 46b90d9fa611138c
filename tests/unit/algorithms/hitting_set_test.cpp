// `hitting-set` on graphs built for its rarer branches.

#include "steps/hitting_set/hitting_set.hpp"

#include <gtest/gtest.h>

#include <vector>

#include "algorithms/algorithms.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "steps/csssp/csssp.hpp"
#include "support/thread_cluster.hpp"
#include "support/trials/instances.hpp"

namespace congest {
namespace {

TEST(HittingSet, ReachesTheThirdBatchOfZOnARingBuiltAgainstIt) {
  const Graph ring = test::unit_ring(test::strided_order(256, 4));
  std::vector<Count> chosen;
  Observer observer;
  observer.on<HittingStepMade>([&](const auto& event) { chosen.push_back(event.step.z); });
  const auto findings =
      checked_solve(ring, {.algorithm = hitting_set_algorithm, .hops = 2}, {.observer = &observer})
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
  const auto all = test::ThreadCluster::run(2, [&](Cluster& cluster) {
    return checked_solve(graph, {.algorithm = hitting_set_algorithm, .hops = 8},
                         {.cluster = &cluster})
        .findings;
  });
  EXPECT_EQ(all.front().at("hitting-share").status, Verdict::held);
  EXPECT_EQ(all.front().at("hitting-z").status, Verdict::not_reached);
}

}  // namespace
}  // namespace congest
