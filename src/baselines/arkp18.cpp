/// @file
/// The Õ(n^(3/2)) algorithm of Agarwal, Ramachandran, King and Pontecorvi, with h = ⌈√n⌉. It
/// picks blockers one at a time, searches the whole graph from each, and broadcasts their h-hop
/// labels from all sources. Each of the three costs O(n) rounds per blocker.

#include <algorithm>
#include <utility>

#include "apsp/blocker/paths.hpp"
#include "apsp/csssp/csssp.hpp"
#include "apsp/delivery/count_updates.hpp"
#include "apsp/extension.hpp"
#include "baselines/algorithms.hpp"
#include "baselines/top_node.hpp"
#include "graph/integer_roots.hpp"
#include "primitives/tree_passes.hpp"

namespace congest {
namespace {

// A root is on none of its tree's paths, so it neither scores there nor starts a wave.
void forget_own_tree(NodeView node, const Memberships& trees, PlaceValues& paths_below) {
  paths_below[trees.place_in(node.id())] = 0;
}

std::vector<NodeId> pick_greedily(Run& run, const Forest& trees) {
  Network& network = run.network;
  auto paths_below = open_leaves(network, trees, at_every_place(network, trees, 0));
  sum_up(network, trees, paths_below);

  std::vector<NodeId> blockers;
  for (;;) {
    network.locally(local<forget_own_tree>, trees.nodes, paths_below);
    const NodeCount best = *top_node(network, run.tree, sum_of_places(network, paths_below));
    if (best.count == 0) break;
    blockers.push_back(best.node);
    subtract_from_ancestors(network, trees, best.node, paths_below);
    clear_descendants(network, trees, best.node, paths_below);
  }
  std::ranges::sort(blockers);
  run.observer.on_blockers({trees, blockers, false, {}});
  return blockers;
}

struct PathToBlocker {
  NodeId source = 0;
  std::uint32_t blocker = 0;  // By its position in Q.
  Label label;
};

std::vector<PathToBlocker> own_paths(NodeView node, const Memberships& trees,
                                     const std::vector<NodeId>& blockers) {
  std::vector<PathToBlocker> paths;
  const auto self = std::ranges::lower_bound(blockers, node.id());
  if (self == blockers.end() || *self != node.id()) return paths;
  for (std::size_t index = 0; index < trees.places.size(); ++index) {
    const Place& place = trees.places[index];
    paths.push_back({place.tree,
                     static_cast<std::uint32_t>(self - blockers.begin()),
                     {trees.distances[index], place.depth}});
  }
  return paths;
}

// A shortest path is in its source's tree, or its first h hops are and pass a blocker.
std::vector<Label> join_at_blockers(NodeView node, const Memberships& trees,
                                    const std::vector<PathToBlocker>& paths,
                                    const std::vector<Label>& from_blockers) {
  std::vector<Label> labels(node.network_size());
  for (std::size_t index = 0; index < trees.places.size(); ++index) {
    labels[trees.places[index].tree] = {trees.distances[index], trees.places[index].depth};
  }
  for (const PathToBlocker& path : paths) {
    relax(labels[path.source], path.label, from_blockers[path.blocker]);
  }
  return labels;
}

PerNode<std::vector<Route>> add_last_edges(Network& network,
                                           const PerNode<std::vector<Label>>& labels) {
  const auto from = [](NodeView, const auto& own, NodeId source) { return Estimate{own[source]}; };
  auto routes = network.per_node(std::vector<Route>(network.size()));
  for (NodeId source = 0; source < network.size(); ++source) {
    find_last_edges(network, source, network.locally(from, labels, source), routes);
  }
  return routes;
}

Outcome drive_arkp18(Network& network, const Options& options, Observer& observer) {
  Run run(network, options, observer);
  const auto hops = options.hops.value_or(ceil_sqrt(network.size()));

  network.begin_step(steps::trees);
  const Forest trees = build_csssp(run, all_nodes(network), hops, Direction::out);
  network.begin_step(steps::blockers);
  const auto blockers = pick_greedily(run, trees);
  network.begin_step("3 search from blockers");
  const auto onward = search_from_each(network, blockers, Direction::out, network.size() - 1);
  network.begin_step(steps::between);
  const auto paths =
      broadcast(network, run.tree, network.locally(local<own_paths>, trees.nodes, blockers));
  const auto labels = network.locally(local<join_at_blockers>, trees.nodes, paths, onward);
  network.begin_step(steps::last_edges);
  return {add_last_edges(network, labels), {blockers}};
}

}  // namespace

constinit const Algorithm arkp18_algorithm{"arkp18", drive_arkp18};

}  // namespace congest
