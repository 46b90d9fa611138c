#include "baselines/tuned/delivery.hpp"

#include <algorithm>
#include <utility>

#include "apsp/blocker/paths.hpp"
#include "apsp/delivery/count_updates.hpp"
#include "apsp/delivery/frames.hpp"
#include "apsp/delivery/relay.hpp"
#include "apsp/delivery/round_robin.hpp"
#include "baselines/top_node.hpp"
#include "baselines/tuned/greedy_blockers.hpp"
#include "baselines/tuned/searches.hpp"
#include "baselines/tuned/trees.hpp"
#include "primitives/termination_wave.hpp"

namespace congest::tuned {
namespace {

using Labels = std::vector<Label>;

PerNode<Labels> relay(Run& run, const std::vector<NodeId>& relays,
                      const std::vector<NodeId>& blockers) {
  if (relays.empty()) return no_labels_yet(run.network, blockers);
  const auto to_relays = labels_of(run.network, search_fully(run, relays, Direction::in));
  const auto from_relays = labels_of(run.network, search_fully(run, relays, Direction::out));
  return join_through_relays(run, blockers, to_relays, from_relays);
}

// Algorithm 13, with a maximum over the leader's tree in place of a broadcast of all loads.
Bottlenecks cut_bottlenecks(Run& run, const Forest& in_trees) {
  Network& network = run.network;
  const Count limit = load_limit(network.size(), in_trees.roots.size());
  Bottlenecks found{{}, at_every_place(network, in_trees, 1)};
  sum_subtrees(run, in_trees, found.counts);
  run.observer.on_counts({in_trees, found.counts, {}});

  for (;;) {
    const NodeCount busiest = *top_node(network, run.tree, sum_of_places(network, found.counts));
    if (busiest.count <= limit) break;
    found.nodes.push_back(busiest.node);
    subtract_from_ancestors(network, in_trees, busiest.node, found.counts);
    clear_descendants(network, in_trees, busiest.node, found.counts);
    run.observer.on_cut({in_trees, found.nodes, found.counts, {}});
  }
  std::ranges::sort(found.nodes);
  run.observer.on_bottlenecks({in_trees, found.nodes, found.counts, {}});
  return found;
}

// The cuts have zeroed exactly the counts at and below the bottlenecks, so no pass is needed.
PlaceValues cut_off(NodeView, PlaceValues counts) {
  for (std::uint32_t& count : counts) count = count == 0 ? 1 : 0;
  return counts;
}

struct RoundRobin {
  using Message = Parcel;

  static void step(Speaker<Message>& node, Courier& courier, Labels& labels,
                   std::vector<Forwarded>& record) {
    courier.take_in(node, labels);
    courier.forward_in_turn(node, record);
  }
};

PerNode<Labels> send_up_trees(Run& run, const Forest& in_trees, const Bottlenecks& bottlenecks,
                              const PerNode<Labels>& at_sources) {
  Network& network = run.network;
  const auto removed = network.locally(local<cut_off>, bottlenecks.counts);
  auto couriers = load_couriers(run, in_trees, bottlenecks, removed, at_sources);
  if (run.options.schedule == Schedule::staged) {
    return run_round_robin(run, in_trees, bottlenecks.nodes, std::move(couriers));
  }
  auto labels = no_labels_yet(network, in_trees.roots);
  auto records = network.per_node<std::vector<Forwarded>>();
  run_until_quiet<RoundRobin>(network, run.tree, couriers, labels, records);
  run.observer.on_round_robin(
      {in_trees, bottlenecks.nodes, Schedule::round_robin, records, labels, {}});
  return labels;
}

}  // namespace

Delivery deliver(Run& run, const std::vector<NodeId>& blockers, const PerNode<Labels>& at_sources) {
  Network& network = run.network;
  Delivery delivery;

  network.begin_step(steps::in_trees);
  const Forest in_trees = build_trees(run, blockers, in_tree_height(network.size()), Direction::in);
  network.begin_step(steps::second_blockers);
  delivery.second_blockers = pick_blockers(run, in_trees);
  network.begin_step(steps::far_pairs);
  delivery.labels = relay(run, delivery.second_blockers, blockers);
  run.observer.on_far_pairs({in_trees, delivery.second_blockers, delivery.labels, {}});

  network.begin_step(steps::bottlenecks);
  const Bottlenecks bottlenecks = cut_bottlenecks(run, in_trees);
  delivery.bottlenecks = bottlenecks.nodes;
  network.begin_step(steps::bypass);
  auto near = relay(run, bottlenecks.nodes, blockers);
  run.observer.on_bypass({in_trees, bottlenecks.nodes, near, {}});
  network.begin_step(steps::round_robin);
  keep_better(network, near, send_up_trees(run, in_trees, bottlenecks, at_sources));
  run.observer.on_near_pairs({in_trees, bottlenecks.nodes, near, {}});

  keep_better(network, delivery.labels, near);
  return delivery;
}

}  // namespace congest::tuned
