#include "support/trials/soak.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <sstream>

#include "algorithms/algorithms.hpp"
#include "apsp/run.hpp"
#include "check/catalogue.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {
namespace {

TEST(Soak, ShardsAndThreadsShareOutTheSameGraphs) {
  const Series series = random_series(1, 400);
  const SoakResult whole = soak(series, {});
  EXPECT_EQ(whole.failure, "");
  EXPECT_EQ(whole.graphs, 400);
  EXPECT_EQ(whole.by_algorithm.size(), known_algorithms().size());

  SoakResult parts;
  for (Count shard = 0; shard < 4; ++shard) {
    const SoakResult part = soak(series, {.shard = shard, .shards = 4, .jobs = 2});
    parts.graphs += part.graphs;
    for (const auto& [id, hits] : part.premise_hits) parts.premise_hits[id] += hits;
  }
  EXPECT_EQ(parts.graphs, whole.graphs);
  EXPECT_EQ(parts.premise_hits, whole.premise_hits);
}

TEST(GiantSoak, ReachesEveryStatementByItsFirstGiant) {
  const SoakResult result = soak(random_series(1, first_giant + 1), {});
  EXPECT_EQ(result.failure, "");
  for (const Statement& statement : catalogue()) {
    EXPECT_TRUE(result.premise_hits.contains(statement.id)) << statement.id;
  }
}

TEST(Soak, StopsWhenTheTimeIsUp) {
  EXPECT_EQ(soak(random_series(1, 400), {.time_limit = std::chrono::seconds(0)}).graphs, 0);
}

TEST(Soak, TheExhaustiveSeriesEndsWithTheHeaviestCompleteGraphOnFiveNodes) {
  const Series series = exhaustive_series();
  EXPECT_EQ(series.size, 2 * ((1 + 9 + 729 + 531'441) + (1 + 4 + 64 + 4096 + 1'048'576)));
  const Graph last = series.trial(series.size - 1).graph;
  EXPECT_THAT(last.edges(),
              testing::AllOf(testing::SizeIs(10), testing::Each(testing::Field(&Edge::weight, 2))));
}

// Right, except that it forgets every route of more than two hops.
Outcome drive_shortsighted(Network& network, const Options& options, const Observer& observer) {
  Outcome outcome = bellman_ford_algorithm.drive(network, options, observer);
  network.locally(
      [](NodeView, std::vector<Route>& routes) {
        for (Route& route : routes) route = route.hops > 2 ? Route{} : route;
      },
      outcome.routes);
  return outcome;
}

TEST(Soak, ShrinksAFailureToAMinimalGraphAndPrintsTheCommand) {
  const Trial trial{unit_ring(strided_order(12, 1)),
                    {.algorithm = {"short", drive_shortsighted, *bellman_ford_algorithm.bounds,
                                   bellman_ford_algorithm.closed_form}}};
  const SoakResult result = soak({5, [&](Count) { return Trial(trial); }}, {});
  EXPECT_EQ(result.graphs, 1);
  EXPECT_THAT(result.failure, testing::HasSubstr("--directed --algorithm short"));
  EXPECT_THAT(result.failure, testing::EndsWith("graph\n0 1 0\n1 2 0\n2 3 0\nEND\n"));
}

TEST(Soak, TheCommandNamesEveryOptionAndExactWeights) {
  std::ostringstream command;
  command << Trial{Graph(2, Orientation::undirected, {{0, 1, 1}}, 3),
                   {randomized_algorithm, 4, Selection::set_first, Schedule::staged, 7}};
  EXPECT_EQ(command.str(),
            "./run solve - --format edgelist --undirected --algorithm randomized --hops 4 "
            "--selection set-first --schedule staged --seed 7 <<END\n"
            "# undirected graph\n0 1 1/3\nEND\n");
}

}  // namespace
}  // namespace congest::test
