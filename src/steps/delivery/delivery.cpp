#include "steps/delivery/delivery.hpp"

#include <utility>

#include "graph/integer_roots.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/bottlenecks.hpp"
#include "steps/delivery/relay.hpp"
#include "steps/delivery/round_robin.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

/// Serves the pairs whose shortest path has more than H hops, and returns the in-trees whole.
/// @implements{Algorithm 8} @establishes{4.1}
Forest serve_far_pairs(Run& run, const std::vector<NodeId>& blockers, Hops height,
                       BlockerFinder find, Delivery& delivery) {
  Network& network = run.network;
  const Stopwatch watch(network);
  network.begin_step(steps::in_trees);
  Forest in_trees = build_csssp(run, blockers, height, Direction::in);
  network.begin_step(steps::second_blockers);
  delivery.second_blockers = find(run, in_trees);
  network.begin_step(steps::far_pairs);
  delivery.labels = relay_to_blockers(run, delivery.second_blockers, blockers);
  run.observer.show(
      FarPairsServed{{in_trees, delivery.second_blockers, delivery.labels, watch.total()}});
  return in_trees;
}

PerNode<std::vector<Label>> bypass(Run& run, const Forest& in_trees,
                                   const std::vector<NodeId>& bottlenecks) {
  const Stopwatch watch(run.network);
  auto labels = relay_to_blockers(run, bottlenecks, in_trees.roots);
  run.observer.show(BottlenecksBypassed{{in_trees, bottlenecks, labels, watch.total()}});
  return labels;
}

PerNode<PlaceValues> prune(Run& run, const Forest& in_trees,
                           const std::vector<NodeId>& bottlenecks) {
  const Stopwatch watch(run.network);
  auto removed = at_every_place(run.network, in_trees, 0);
  if (bottlenecks.empty()) return removed;
  remove_subtrees(run.network, in_trees, mark_members(run.network, bottlenecks),
                  MarkedRoot::loses_its_tree, removed);
  run.observer.show(BottlenecksPruned{in_trees, bottlenecks, removed, watch.total()});
  return removed;
}

/// Serves the pairs whose shortest path has at most H hops.
/// @implements{Algorithm 9} @establishes{4.2} @establishes{4.4} @establishes{4.5}
void serve_near_pairs(Run& run, const Forest& in_trees,
                      const PerNode<std::vector<Label>>& at_sources, Delivery& delivery) {
  Network& network = run.network;
  const Stopwatch watch(network);
  network.begin_step(steps::bottlenecks);
  const Bottlenecks bottlenecks = find_bottlenecks(run, in_trees);

  network.begin_step(steps::bypass);
  auto labels = bypass(run, in_trees, bottlenecks.nodes);
  const auto removed = prune(run, in_trees, bottlenecks.nodes);

  network.begin_step(steps::round_robin);
  auto couriers = load_couriers(run, in_trees, bottlenecks, removed, at_sources);
  keep_better(network, labels,
              run_round_robin(run, in_trees, bottlenecks.nodes, std::move(couriers)));
  run.observer.show(NearPairsServed{in_trees, bottlenecks.nodes, labels, watch.total()});

  keep_better(network, delivery.labels, labels);
  delivery.bottlenecks = bottlenecks.nodes;
}

}  // namespace

Hops in_tree_height(NodeId nodes) { return static_cast<Hops>(ceil_cbrt(Count{nodes} * nodes)); }

Delivery deliver_to_blockers(Run& run, const std::vector<NodeId>& blockers,
                             const PerNode<std::vector<Label>>& at_sources, Hops height,
                             BlockerFinder find) {
  Delivery delivery;
  const Forest in_trees = serve_far_pairs(run, blockers, height, find, delivery);
  serve_near_pairs(run, in_trees, at_sources, delivery);
  return delivery;
}

}  // namespace congest
