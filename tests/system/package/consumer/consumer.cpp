// Uses each public header.

#include <congest_apsp/checks.hpp>
#include <congest_apsp/graph.hpp>
#include <congest_apsp/network.hpp>
#include <congest_apsp/primitives.hpp>
#include <congest_apsp/readers.hpp>
#include <congest_apsp/solve.hpp>

#if __has_include("graph/graph.hpp")
#error "the library's internal folders are on the include path"
#endif

int main() {
  using namespace congest;
  const Graph graph = parse_graph("a b 0.1\nb c 0.2\n", "example.txt").graph;
  const auto [solution, findings] = checked_solve(graph, {.algorithm = tuned_algorithm});
  if (!solution || findings.at("1.1").status != Verdict::held) return 1;
  if (DistanceFormat(graph.denominator())(solution->table.route(0, 2).distance) != "0.3") return 1;

  Network network(graph);
  const LeaderTree tree = build_leader_tree(network);
  const auto degrees = network.locally([](NodeView node) { return node.degree(); });
  return *maximum_of_all(network, tree, degrees) == 2 ? 0 : 1;
}
