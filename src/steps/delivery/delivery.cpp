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

// What Algorithm 8 leaves at the nodes.
struct FarPairs {
  Forest in_trees;
  std::vector<NodeId> second_blockers;
  PerNode<std::vector<Label>> labels;
};

// What Algorithm 9 leaves at the nodes.
struct NearPairs {
  std::vector<NodeId> bottlenecks;
  PerNode<std::vector<Label>> labels;
};

/// Before it, all nodes know the blockers Q. After it, each blocker c knows δ(x, c) for each source
/// x whose shortest path to c has more than H hops.
///
/// Such a path has H hops in the in-tree of c, so it passes a node of a second blocker set Q′.
/// There are only Õ(n/H) of those, so all distances to them can be broadcast. It takes Õ(|Q|H +
/// n²/H) rounds.
/// @implements{Algorithm 8} @establishes{4.1}
FarPairs serve_far_pairs(Run& run, const std::vector<NodeId>& blockers, Hops height,
                         const BlockerFinder& find) {
  // @line{8, 1}: a consistent in-tree of height H for each blocker.
  run.network.begin_step(steps::in_trees);
  Forest in_trees = build_csssp(run, blockers, height, Direction::in);

  // @line{8, 2}: Q′, a blocker set of those trees.
  run.network.begin_step(steps::second_blockers);
  auto second_blockers = find(run, in_trees);

  // @line{8, 3-5}: searches to and from each node of Q′, a broadcast of the distances to them
  // (erratum E6), and a sum at each blocker. relay_to_blockers() has the three lines.
  run.network.begin_step(steps::far_pairs);
  auto labels = relay_to_blockers(run, second_blockers, blockers);
  return {std::move(in_trees), std::move(second_blockers), std::move(labels)};
}

PerNode<std::vector<Label>> relay_through_bottlenecks(Run& run, const Forest& in_trees,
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

/// Before it, each source x knows δ(x, c) for each blocker c, and its places in their in-trees.
/// After it, c knows δ(x, c) for each x whose shortest path to c has at most H hops.
///
/// Each distance could climb the in-tree of its blocker, but too many would meet at a few nodes,
/// the bottlenecks. So the paths through those are served by a broadcast, and only the other
/// distances climb. With q blockers it takes Õ(qH + n√q) rounds.
/// @implements{Algorithm 9} @establishes{4.2} @establishes{4.4} @establishes{4.5}
NearPairs serve_near_pairs(Run& run, const Forest& in_trees,
                           const PerNode<std::vector<Label>>& at_sources, Forwarding forward) {
  Network& network = run.network;

  // @line{9, 1}: B, the bottlenecks, by Algorithm 13.
  network.begin_step(steps::bottlenecks);
  const Bottlenecks bottlenecks = find_bottlenecks(run, in_trees);

  // @line{9, 2-4}: searches to and from each bottleneck, a broadcast of the distances to them
  // (erratum E6), and a sum at each blocker. relay_to_blockers() has the three lines.
  network.begin_step(steps::bypass);
  auto labels = relay_through_bottlenecks(run, in_trees, bottlenecks.nodes);
  // @line{9, 5}: the bottlenecks' subtrees leave the in-trees.
  const auto removed = prune(run, in_trees, bottlenecks.nodes);

  // @line{9, 6}: a new protocol starts, whose rounds count from 1.
  network.begin_step(steps::round_robin);
  // @line{9, 7}: each node has a queue for each blocker, in the order of their ids.
  auto forwarders = queue_own_labels(run, in_trees, bottlenecks, removed, at_sources);
  // @line{9, 8-9}: in each round, each node forwards one message, for its next blocker in turn. The
  // number of rounds is not the paper's (erratum E5). `forward` is run_round_robin().
  const auto arrived = forward(run, in_trees, bottlenecks.nodes, std::move(forwarders));
  keep_better(network, labels, arrived);
  return {bottlenecks.nodes, std::move(labels)};
}

}  // namespace

Hops in_tree_height(NodeId nodes) { return static_cast<Hops>(ceil_cbrt(Count{nodes} * nodes)); }

void require_labels_to_deliver(const Network& network, const std::vector<NodeId>& blockers,
                               const PerNode<std::vector<Label>>& at_sources) {
  detail::require(!blockers.empty(), "a delivery needs a blocker");
  require_increasing_nodes(network, blockers, "blockers must be nodes in increasing order");
  network.locally(
      [](NodeView, const std::vector<Label>& labels, std::size_t count) {
        detail::require(labels.size() == count, "each node must have one label to each blocker");
      },
      at_sources, blockers.size());
}

Delivery deliver_to_blockers(Run& run, const std::vector<NodeId>& blockers,
                             const PerNode<std::vector<Label>>& at_sources, Hops height,
                             const BlockerFinder& find, Forwarding forward) {
  require_labels_to_deliver(run.network, blockers, at_sources);
  Stopwatch watch(run.network);
  FarPairs far = serve_far_pairs(run, blockers, height, find);
  run.observer.show(FarPairsServed{{far.in_trees, far.second_blockers, far.labels, watch.lap()}});
  NearPairs near = serve_near_pairs(run, far.in_trees, at_sources, forward);
  run.observer.show(NearPairsServed{far.in_trees, near.bottlenecks, near.labels, watch.lap()});
  keep_better(run.network, far.labels, near.labels);
  return {std::move(far.labels), std::move(far.second_blockers), std::move(near.bottlenecks)};
}

}  // namespace congest
