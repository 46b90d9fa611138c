/// @file
/// The Õ(n^(3/2)) algorithm of Agarwal, Ramachandran, King and Pontecorvi, with h = ⌈√n⌉. It
/// picks blockers one at a time, searches the whole graph from each, and broadcasts their h-hop
/// labels from all sources. Each of the three costs O(n) rounds per blocker.

#include <algorithm>
#include <string>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/arkp18/arkp18.hpp"
#include "algorithms/paper/closed_form.hpp"
#include "graph/integer_roots.hpp"
#include "primitives/tree_passes.hpp"
#include "steps/blocker/events.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/bottlenecks.hpp"
#include "steps/delivery/relay.hpp"
#include "steps/extension.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

// A root is on none of its tree's paths, so it neither scores there nor starts a wave.
void forget_own_tree(NodeView node, const Memberships& trees, PlaceValues& paths_below) {
  paths_below[trees.place_in(node.id())] = 0;
}

std::vector<NodeId> pick_greedily(Run& run, const Forest& trees) {
  auto paths_below = open_leaves(run.network, trees, at_every_place(run.network, trees, 0));
  sum_up(run.network, trees, paths_below);
  const auto forget_roots = [&](PerNode<PlaceValues>& counts) {
    run.network.locally(local<forget_own_tree>, trees.nodes, counts);
  };
  forget_roots(paths_below);
  const auto after_cut = [&](Bottlenecks& so_far) { forget_roots(so_far.counts); };
  auto blockers = cut_while_above(run, trees, 0, std::move(paths_below), after_cut).nodes;
  run.observer.show(BlockersFound{trees, blockers, false, {}});
  return blockers;
}

std::vector<PathToRelay> own_paths(NodeView node, const Memberships& trees,
                                   const std::vector<NodeId>& blockers) {
  std::vector<PathToRelay> paths;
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

std::vector<Label> labels_in_trees(NodeView node, const Memberships& trees) {
  std::vector<Label> labels(node.network_size());
  for (std::size_t index = 0; index < trees.places.size(); ++index) {
    labels[trees.places[index].tree] = {trees.distances[index], trees.places[index].depth};
  }
  return labels;
}

Outcome drive_arkp18(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  const auto hops = options.hops.value_or(ceil_sqrt(network.size()));
  observer.show(HopsChosen{hops});

  network.begin_step(steps::trees);
  const Forest trees = build_csssp(run, all_nodes(network), hops, Direction::out);
  network.begin_step(steps::blockers);
  const auto blockers = pick_greedily(run, trees);
  network.begin_step(onward_step);
  const auto onward = search_in_turn(run, blockers, Direction::out);
  network.begin_step(steps::between);
  // A shortest path is in its source's tree, or its first h hops are and pass a blocker.
  auto labels = network.locally(local<labels_in_trees>, trees.nodes);
  const SourceScope scope(network, blockers);
  join_through_relays(run, network.locally(local<own_paths>, trees.nodes, blockers), onward,
                      labels);
  network.begin_step(steps::last_edges);
  return {add_last_edges(network, labels, network.size()), {blockers}};
}

WorstCase arkp18_worst_case(std::uint64_t nodes, const Options& options) {
  const Count hops = options.hops ? *options.hops : ceil_sqrt(nodes);
  const BigInteger per_path = options.hops ? ceil_div(nodes, hops) : hops;  // At least n / h.
  const BigInteger n = nodes;
  const BigInteger depth = n - 1;
  const BigInteger q = std::min(n, per_path * (12 + big_level_of(n * n)) / 12);
  return {{{steps::leader_tree, to_weight((3 * depth) + 2)},
           {steps::trees, product(nodes, (3 * hops) + 1)},
           {steps::blockers, to_weight((n * hops) + (2 * depth * (q + 1)) + (2 * q * (n + hops)))},
           {onward_step, to_weight(q * (n - 1))},
           {steps::between, to_weight((4 * depth) + (q * n))},
           {steps::last_edges, nodes}},
          "h = " + std::to_string(hops)};
}

}  // namespace

constinit const Algorithm arkp18_algorithm =
    Algorithm{"arkp18", drive_arkp18, arkp18_bounds, arkp18_worst_case}.reading({.hops = true});

}  // namespace congest
