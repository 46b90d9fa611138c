// The answers of whole runs, against Dijkstra's.

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <string>

#include "apsp/solve.hpp"
#include "check/checked_solve.hpp"
#include "check/oracle/oracle.hpp"
#include "properties/for_all.hpp"
#include "support/trials/census.hpp"
#include "support/trials/scale.hpp"

namespace congest::test {
namespace {

std::string first_wrong_route(const Graph& graph, const Table& table) {
  const Oracle oracle(graph);
  for (NodeId source = 0; source < graph.size(); ++source) {
    const auto routes = oracle.routes_from(source);
    for (NodeId target = 0; target < graph.size(); ++target) {
      if (table.route(source, target) == routes[target]) continue;
      return "the route from " + graph.name(source) + " to " + graph.name(target) + " is wrong";
    }
  }
  return "";
}

/// @tests{1.1}
TEST(Answers, DistancesHopsAndLastEdgesAreDijkstras) {
  Count past_64_bits = 0;
  Count fractions = 0;
  Count in_components = 0;
  Count second_blockers = 0;
  Count bottlenecks = 0;
  Count both = 0;
  for_all<Trial>(4000, runs_on(GraphKind::any, 24), [&](const Trial& trial) {
    const Solution solution = solve(trial.graph, trial.options);
    const auto has = [&](std::vector<NodeId> Landmarks::* list) {
      return std::ranges::any_of(solution.components,
                                 [&](const auto& one) { return !(one.landmarks.*list).empty(); });
    };
    past_64_bits += static_cast<Count>(std::ranges::any_of(
        trial.graph.edges(), [](const Edge& edge) { return edge.weight > ~std::uint64_t{0}; }));
    fractions += static_cast<Count>(trial.graph.denominator() != 1);
    in_components += static_cast<Count>(solution.components.size() > 1);
    second_blockers += static_cast<Count>(has(&Landmarks::second_blockers));
    bottlenecks += static_cast<Count>(has(&Landmarks::bottlenecks));
    both += static_cast<Count>(has(&Landmarks::second_blockers) && has(&Landmarks::bottlenecks));
    return first_wrong_route(trial.graph, solution.table);
  });
  expect_often("weights past 2^64", past_64_bits, 500);
  expect_often("fractions", fractions, 300);
  expect_often("several components", in_components, 300);
  expect_often("second blockers", second_blockers, 500);
  expect_often("bottlenecks", bottlenecks, 800);
  expect_often("both", both, 300);
}

TEST(Answers, AreTheSameMessageForMessageWithChecksOnAndOff) {
  for_all<Trial>(300, runs_on(GraphKind::any, 20), [](const Trial& trial) -> std::string {
    const auto [solution, findings] = checked_solve(trial.graph, trial.options);
    if (!solution) return findings.violation->describe();
    return solution->cost == solve(trial.graph, trial.options).cost ? "" : "the transcripts differ";
  });
}

TEST(Answers, NeedAtLeastOneHop) {
  EXPECT_THROW(solve(Graph(1, Orientation::directed, {}), {.hops = 0}), std::invalid_argument);
}

void expect_clean(const Census& census, Count stride = 1) {
  for (Count index = 0; index < census.size(); index += stride) {
    const Trial trial = census[index];
    const Findings findings = judge(trial);
    ASSERT_FALSE(findings.violation) << findings.violation->describe() << '\n' << trial;
  }
}

TEST(Exhaustive, TheCensusListsEachGraphOncePerHopCount) {
  EXPECT_EQ(digraphs(4).size(), 2 * 531'441);
  EXPECT_EQ(undirected_graphs(5).size(), 2 * 1'048'576);
  for (const Census& census : {digraphs(3), undirected_graphs(3)}) {
    std::set<std::pair<std::vector<Edge>, Hops>> seen;
    for (Count index = 0; index < census.size(); ++index) {
      seen.emplace(census[index].graph.edges(), *census[index].options.hops);
    }
    EXPECT_EQ(seen.size(), census.size());
  }
}

TEST(Exhaustive, EveryStatementHoldsOnEveryDigraphOfUpToThreeNodes) {
  for (NodeId nodes = 1; nodes <= 3; ++nodes) expect_clean(digraphs(nodes));
}

TEST(Exhaustive, EveryStatementHoldsOnEveryUndirectedGraphOfUpToFourNodes) {
  for (NodeId nodes = 1; nodes <= 4; ++nodes) expect_clean(undirected_graphs(nodes));
}

// `./run soak --exhaustive` takes all of them. The stride is coprime to every digit's base.
TEST(Exhaustive, EveryStatementHoldsOnASampleOfTheNextSizes) {
  const Count stride = (6 * (8000 / test_scale())) + 1;
  expect_clean(digraphs(4), stride);
  expect_clean(undirected_graphs(5), stride);
}

}  // namespace
}  // namespace congest::test
