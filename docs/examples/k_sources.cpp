// Distances from k sources, by way of a blocker set. docs/library.md says how to build and run
// this.
//
// A shortest path from a source is in that source's tree of height h, or else its first h hops are,
// and pass a blocker. So it is enough to know the trees, and all distances from the blockers.

#include <algorithm>
#include <cmath>
#include <congest_apsp/checks.hpp>
#include <congest_apsp/parts.hpp>
#include <congest_apsp/primitives.hpp>
#include <congest_apsp/program.hpp>
#include <congest_apsp/properties.hpp>

using namespace congest;

namespace {

using Labels = std::vector<Label>;

// With h near n/√k, the trees and the searches from the blockers both take Õ(n√k) rounds.
Hops height_for(Count n, Count k, const Options& options) {
  return options.hops.value_or(std::ceil(static_cast<double>(n) / std::sqrt(k)));
}

// The next three functions are local steps: Network::locally calls one at every node, with that
// node's own share of each argument, and no message is sent.

// A node's labels in the trees, by source. A label is a distance with its number of hops.
Labels labels_in_trees(NodeView /*node*/, const Memberships& own, Count k) {
  Labels labels(k);
  for (std::size_t index = 0; index < own.places.size(); ++index) {
    labels[own.places[index].tree] = {own.distances[index], own.places[index].depth};
  }
  return labels;
}

struct PathToBlocker {
  std::uint32_t source;   // Its position among the sources.
  std::uint32_t blocker;  // Its position among the blockers.
  Label label;
};

// What a node has to broadcast: its labels if it is a blocker, and else nothing.
std::vector<PathToBlocker> own_paths(NodeView node, const Labels& labels,
                                     const std::vector<NodeId>& blockers) {
  std::vector<PathToBlocker> paths;
  const auto self = std::ranges::find(blockers, node.id());
  for (std::uint32_t source = 0; self != blockers.end() && source < labels.size(); ++source) {
    if (!labels[source].finite()) continue;
    paths.push_back({source, static_cast<std::uint32_t>(self - blockers.begin()), labels[source]});
  }
  return paths;
}

// Each label falls to that of the best way through a blocker.
void join_at_blockers(NodeView /*node*/, Labels& labels, const std::vector<PathToBlocker>& paths,
                      const Labels& from_blockers) {
  for (const auto& [source, blocker, label] : paths) {
    relax(labels[source], label, from_blockers[blocker]);
  }
}

PerNode<std::vector<Route>> drive(Run& run, const std::vector<NodeId>& sources) {
  Network& network = run.network;
  const Hops h = height_for(network.size(), sources.size(), run.options);
  network.begin_step("trees");
  const Forest trees = consistent_trees().build(run, sources, h, Direction::out);
  network.begin_step("blockers");
  const auto blockers = hitting_set_blockers().find(run, trees);
  network.begin_step("searches");
  const auto onward = search_from_each(network, blockers, Direction::out, network.size() - 1);
  network.begin_step("broadcast");
  auto labels = network.locally(local<labels_in_trees>, trees.nodes, sources.size());
  const auto paths =
      broadcast(network, run.tree, network.locally(local<own_paths>, labels, blockers));
  network.locally(local<join_at_blockers>, labels, paths, onward);
  network.begin_step("last edges");
  return add_last_edges(network, labels, sources.size());
}

// A component may have fewer sources than k, and so taller trees. The bound takes the worst.
// A broadcast of m items takes fewer than 4n + m rounds.
std::vector<StepLimit> bound(const Sizes& sizes) {
  const auto& [n, k, height, options] = sizes;
  Weight tree_rounds;
  BlockerBound blockers;
  for (Count sources = 1; sources <= k; ++sources) {
    const Sizes forest{n, sources, height_for(n, sources, options), options};
    const auto [size, rounds] = hitting_set_blockers().bound(forest);
    tree_rounds = std::max(tree_rounds, consistent_trees().bound(forest));
    blockers = {std::max(blockers.size, size), std::max(blockers.rounds, rounds)};
  }
  return {{"trees", tree_rounds},
          {"blockers", blockers.rounds},
          {"searches", blockers.size * (n - 1)},
          {"broadcast", (4 * n) + (blockers.size * k)},
          {"last edges", k}};
}

}  // namespace

int main(int argc, char** argv) {
  const Algorithm algorithm = add_sources_algorithm("k-sources", drive, bound);
  if (argc > 1) return run_program(argc, argv);

  const bool held = rc::check("k-sources agrees with Dijkstra, within its bound", [&] {
    const Graph graph = *any_graph(40);
    std::vector<NodeId> sources;
    for (NodeId node = 0; node < graph.size(); node += 3) sources.push_back(node);
    const Hops hops = *rc::gen::inRange<Hops>(1, 5);  // Low trees need blockers.
    const auto [solution, findings] =
        checked_solve(graph, {.algorithm = algorithm, .hops = hops, .sources = sources});
    if (findings.violation) RC_FAIL(findings.violation->describe());
  });
  return held ? 0 : 1;
}
