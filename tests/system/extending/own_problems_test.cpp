// Algorithms for other problems than all pairs.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "checks.hpp"
#include "graph.hpp"
#include "parts.hpp"
#include "primitives.hpp"
#include "program.hpp"
#include "solve.hpp"

namespace congest {
namespace {

// The path 0 - 1 - 2 - 3, the edge 4 - 5, and the node 6.
Graph three_components() {
  return {7, Orientation::undirected, {{0, 1, 5}, {1, 2, 1}, {2, 3, 2}, {4, 5, 9}}};
}

Algorithm searches_of(const std::string& name, Round missing_rounds) {
  const auto drive = [=](Run& run, const std::vector<NodeId>& sources) {
    Network& network = run.network;
    network.begin_step("searches");
    const Round rounds = network.size() - std::min<Round>(network.size(), 1 + missing_rounds);
    return add_last_edges(network, search_from_each(network, sources, Direction::out, rounds),
                          sources.size());
  };
  return add_sources_algorithm(name, drive, [](const Sizes& sizes) {
    return std::vector<StepLimit>{{"searches", sizes.roots * sizes.nodes}};
  });
}

TEST(OwnSources, TheTableHasTheRoutesFromTheSourcesAndNoOthers) {
  const Options options{.algorithm = searches_of("searches", 0), .sources = {{1, 3, 6}}};
  const auto [solution, findings] = checked_solve(three_components(), options);
  ASSERT_TRUE(solution) << findings.violation->describe();
  EXPECT_EQ(findings.at("answer").checks, 3 * 7);
  EXPECT_EQ(findings.at("1.1").status, Verdict::not_reached);
  const Table& table = solution->table;
  EXPECT_EQ(table.route(3, 0), (Route{8, 3, 1}));
  EXPECT_EQ(table.path(1, 3), (std::vector<NodeId>{1, 2, 3}));
  EXPECT_FALSE(table.route(1, 4).reachable());
  EXPECT_FALSE(table.has_source(0) || table.has_source(4));
  EXPECT_THROW((void)table.route(0, 1), std::invalid_argument);
  EXPECT_EQ(solution->components[1].cost.rounds, 0);
  EXPECT_EQ(worst_case(10, options)->total(), 29 + (3 * 10));
}

TEST(OwnSources, WithoutAListEveryNodeIsASource) {
  const auto [solution, findings] =
      checked_solve(three_components(), {.algorithm = searches_of("from-all", 0)});
  EXPECT_EQ(findings.at("answer").checks, 7 * 7);
}

TEST(OwnSources, AWrongDistanceIsShownBesideDijkstras) {
  const Options options{.algorithm = searches_of("too-short", 1), .sources = {{3}}};
  EXPECT_THAT(checked_solve(three_components(), options).findings.violation.value().describe(),
              testing::AllOf(testing::StartsWith("Invariant answer"),
                             testing::HasSubstr("from 3 to 0 the run has no path, but Dijkstra")));
}

TEST(OwnSources, MustBeIncreasingNodesOfAnAlgorithmThatTakesThem) {
  const Algorithm algorithm = searches_of("particular", 0);
  for (const std::vector<NodeId>& sources : {std::vector<NodeId>{}, {2, 1}, {1, 1}, {7}}) {
    EXPECT_THROW(solve(three_components(), {.algorithm = algorithm, .sources = sources}),
                 std::invalid_argument);
  }
  EXPECT_THROW(solve(three_components(), {.sources = {{1}}}), std::invalid_argument);
}

// Every node passes on the greatest id that it has heard of.
struct FloodGreatest {
  using Message = NodeId;
  static void step(Node<Message>& node, NodeId& greatest, Round rounds) {
    const NodeId before = greatest;
    greatest = std::max(greatest, node.id());
    for (const auto mail : node.inbox()) greatest = std::max(greatest, mail.message);
    if (greatest != before && node.round() <= rounds) node.send_to_all(greatest);
  }
};

Options election_of(const std::string& name, Round rounds, Round bound) {
  const auto drive = [=](Network& network, const Options&, const Observer&) {
    auto leaders = network.per_node<NodeId>();
    network.begin_step("flood");
    network.run<FloodGreatest>(rounds, leaders, rounds);
    return leaders;
  };
  const auto check = [](const Graph& graph, const std::vector<NodeId>& leaders) {
    const auto wrong = graph.size() - std::ranges::count(leaders, graph.size() - 1);
    return wrong == 0 ? "" : std::to_string(wrong) + " of the nodes name another leader";
  };
  return {add_problem<NodeId>(
      name, drive, [=](const Sizes&) { return std::vector<StepLimit>{{"flood", bound}}; }, check)};
}

TEST(OwnProblem, IsJudgedByItsOwnCheckAndHeldToItsBound) {
  const auto [solution, findings] = checked_solve(three_components(), election_of("right", 3, 3));
  EXPECT_EQ(solution.value().cost.rounds, 3);
  EXPECT_FALSE(solution->table.has_source(0));
  EXPECT_EQ(findings.at("answer").status, Verdict::held);

  const auto complaint = [](const Options& options) {
    return checked_solve(three_components(), options).findings.violation.value().describe();
  };
  EXPECT_THAT(complaint(election_of("hasty", 2, 3)),
              testing::AllOf(testing::StartsWith("Invariant answer"),
                             testing::EndsWith("1 of the nodes name another leader")));
  EXPECT_THAT(complaint(election_of("slow", 4, 3)), testing::HasSubstr("'flood' takes 4 rounds"));
}

}  // namespace
}  // namespace congest
