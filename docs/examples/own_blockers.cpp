// Your own blocker set inside Algorithm 1. docs/library.md says how to build and run this.

#include <algorithm>
#include <bit>
#include <congest_apsp/checks.hpp>
#include <congest_apsp/parts.hpp>
#include <congest_apsp/program.hpp>
#include <congest_apsp/properties.hpp>

using namespace congest;

namespace {

// Takes the node on the most open paths, until no path is open. This function may branch on the
// scores only because a broadcast has given them to all nodes.
std::vector<NodeId> find_greedily(Run& run, const Forest& trees) {
  std::vector<NodeId> blockers;
  while (true) {
    const PerNode<Count> scores = count_open_paths(run, trees, blockers);
    const PerNode<bool> speaks = run.network.per_node(true);
    const Common<std::vector<NodeCount>> heard =
        broadcast_counts(run.network, run.tree, scores, speaks);
    const NodeCount best = greatest(*heard);
    if (best.count == 0) return blockers;
    blockers.push_back(best.node);
  }
}

// A path has h nodes, so the best node is on at least h/n of the open paths, and ⌈n/h⌉ blockers
// halve their number. There are at most n paths in each tree. Each turn of the loop takes two
// passes over the trees and a broadcast of n scores, which takes fewer than 5n rounds.
BlockerBound greedy_bound(const Sizes& sizes) {
  const auto& [n, trees, h, options] = sizes;
  const Count size = std::min<Count>(n, (n + h - 1) / h * std::bit_width(n * trees));
  return {.size = size, .rounds = product(size + 1, (2 * trees * h) + (5 * n))};
}

}  // namespace

int main(int argc, char** argv) {
  const BlockerPart greedy{.find = find_greedily, .bound = greedy_bound};
  // `blockers` is Q, of Step 2. The delivery of Step 6 has a blocker set of its own, Q′.
  const Algorithm algorithm = add_algorithm_from_parts(
      "greedy", {.blockers = greedy, .delivery = pipelined_delivery(greedy)});
  if (argc > 1) return run_program(argc, argv);

  const bool held = rc::check("the greedy blocker set keeps its contract and its bound", [&] {
    const auto [solution, findings] = checked_solve(*any_graph(20), {.algorithm = algorithm});
    if (findings.violation) RC_FAIL(findings.violation->describe());
  });
  return held ? 0 : 1;
}
