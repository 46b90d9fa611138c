// The sliced engine on threads. compare_runs.sh does the same with real MPI processes.

#include <gtest/gtest.h>

#include <vector>

#include "algorithms/algorithms.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "report/rows.hpp"
#include "support/thread_cluster.hpp"
#include "support/trials/trial.hpp"

namespace congest {
namespace {

struct Seen {
  Cost cost;
  std::vector<Route> routes;
  std::vector<Verdict> verdicts;
};

Seen run_on(Cluster* cluster, const Graph& graph, const Options& options) {
  const auto [solution, findings] = checked_solve(graph, options, {.cluster = cluster});
  Seen seen{solution.value().cost};
  for_each_row(solution->table, cluster, [&](NodeId, std::span<const Route> row) {
    seen.routes.insert(seen.routes.end(), row.begin(), row.end());
  });
  for (const Finding& finding : findings.statements) seen.verdicts.push_back(finding.status);
  return seen;
}

// A ring with weights past 64 bits, a pair and a lone node: components smaller than the cluster.
Graph three_components() {
  auto edges = generate({Family::ring, 14}).edges();
  for (Edge& edge : edges) edge.weight = edge.weight + ~std::uint64_t{0};
  edges.push_back({14, 16, 0});
  return {17, Orientation::undirected, edges};
}

TEST(Slices, GiveTheTranscriptTableAndVerdictsOfOneProcessForEveryAlgorithm) {
  for (const Algorithm& algorithm : known_algorithms()) {
    const Graph graph = test::fitted_to(algorithm, three_components());
    const Options options{.algorithm = algorithm, .hops = 2};
    const Seen whole = run_on(nullptr, graph, options);
    const Seen sliced = test::ThreadCluster::run(3, [&](Cluster& cluster) {
                          return run_on(&cluster, graph, options);
                        }).front();
    EXPECT_EQ(sliced.cost, whole.cost) << algorithm.name;
    EXPECT_EQ(sliced.routes, whole.routes) << algorithm.name;
    EXPECT_EQ(sliced.verdicts, whole.verdicts) << algorithm.name;
  }
}

}  // namespace
}  // namespace congest
