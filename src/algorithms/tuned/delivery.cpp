/// @file
/// Step 6 as in the paper, on pipelined trees and searches. The round robin is Algorithm 9's,
/// message for message, but a wave ends it when the last message has arrived.

#include <cassert>
#include <utility>

#include "algorithms/tuned/steps.hpp"
#include "primitives/termination_wave.hpp"
#include "steps/delivery/frames.hpp"
#include "steps/delivery/relay.hpp"
#include "steps/delivery/round_robin.hpp"
#include "steps/names.hpp"

namespace congest::tuned {
namespace {

using Labels = std::vector<Label>;

// Algorithm 13, with a maximum over the leader's tree in place of a broadcast of all loads.
Bottlenecks cut_bottlenecks(Run& run, const Forest& in_trees) {
  auto counts = at_every_place(run.network, in_trees, 1);
  sum_subtrees(run, in_trees, counts);
  run.observer.show(SubtreesCounted{in_trees, counts, {}});

  const Count limit = load_limit(run.network.size(), in_trees.roots.size());
  const auto show_cut = [&](const Bottlenecks& so_far) {
    run.observer.show(BottleneckCut{in_trees, so_far.nodes, so_far.counts, {}});
  };
  auto found = cut_while_above(run, in_trees, limit, std::move(counts), show_cut);
  run.observer.show(BottlenecksFound{in_trees, found.nodes, found.counts, {}});
  return found;
}

// The cuts have zeroed exactly the counts at and below the bottlenecks, so no pass is needed.
PlaceValues cut_off(NodeView, PlaceValues counts) {
  for (std::uint32_t& count : counts) count = count == 0 ? 1 : 0;
  return counts;
}

struct RoundRobin {
  static constexpr std::string_view title = "round robin";
  using Message = LabelMessage;

  static void step(DataNode<Message>& node, Forwarder& forwarder, Labels& labels) {
    forwarder.take_in(node, labels);
    forwarder.forward_in_turn(node);
  }
};

PerNode<Labels> send_up_trees(Run& run, const Forest& in_trees, const Bottlenecks& bottlenecks,
                              const PerNode<Labels>& at_sources) {
  Network& network = run.network;
  const auto removed = network.locally(local<cut_off>, bottlenecks.counts);
  auto forwarders = queue_own_labels(run, in_trees, bottlenecks, removed, at_sources);
  if (run.options.schedule == Schedule::staged) {
    return run_round_robin(run, in_trees, bottlenecks.nodes, std::move(forwarders));
  }
  auto labels = no_labels_yet(network, in_trees.roots);
  run.observer.show(RoundRobinStarts{});
  const SourceScope scope(network, in_trees.roots);
  run_until_quiet<RoundRobin>(network, run.tree, forwarders, labels);
  run.observer.show(RoundRobinDone{in_trees, bottlenecks.nodes, Schedule::round_robin, labels, {}});
  return labels;
}

}  // namespace

Delivery deliver(Run& run, const std::vector<NodeId>& blockers, const PerNode<Labels>& at_sources) {
  assert(!blockers.empty());
  Network& network = run.network;
  Delivery delivery;

  network.begin_step(steps::in_trees);
  const Forest in_trees = build_trees(run, blockers, in_tree_height(network.size()), Direction::in);
  network.begin_step(steps::second_blockers);
  delivery.second_blockers = pick_blockers(run, in_trees);
  network.begin_step(steps::far_pairs);
  delivery.labels = relay_to_blockers(run, delivery.second_blockers, blockers, search_fully);
  run.observer.show(FarPairsServed{{in_trees, delivery.second_blockers, delivery.labels, {}}});

  network.begin_step(steps::bottlenecks);
  const Bottlenecks bottlenecks = cut_bottlenecks(run, in_trees);
  delivery.bottlenecks = bottlenecks.nodes;
  network.begin_step(steps::bypass);
  auto near = relay_to_blockers(run, bottlenecks.nodes, blockers, search_fully);
  run.observer.show(BottlenecksBypassed{{in_trees, bottlenecks.nodes, near, {}}});
  network.begin_step(steps::round_robin);
  keep_better(network, near, send_up_trees(run, in_trees, bottlenecks, at_sources));
  run.observer.show(NearPairsServed{in_trees, bottlenecks.nodes, near, {}});

  keep_better(network, delivery.labels, near);
  return delivery;
}

}  // namespace congest::tuned
