#include "steps/delivery/round_robin.hpp"

#include "steps/delivery/frames.hpp"
#include "steps/delivery/relay.hpp"

namespace congest {
namespace {

using Labels = std::vector<Label>;

Courier load(NodeView node, const Memberships& trees, const PlaceValues& counts,
             const PlaceValues& removed, const Labels& to_blockers) {
  const std::size_t blockers = to_blockers.size();
  Courier courier{BlockerQueues(blockers), std::vector<Port>(blockers, no_port),
                  std::vector<std::uint32_t>(blockers)};
  for (std::size_t index = 0; index < trees.places.size(); ++index) {
    const Place& place = trees.places[index];
    if (removed[index] != 0 || place.depth == 0) continue;
    courier.parents[place.tree] = place.parent;
    courier.unsent[place.tree] = counts[index];
    courier.queues.push({place.tree, node.id(), to_blockers[place.tree]});
  }
  return courier;
}

/// The nodes need not know where a frame ends: the frames only say how long to go on.
/// @establishes{4.3} @establishes{4.6} @establishes{4.7} @establishes{4.8}
struct RoundRobin {
  using Message = Parcel;

  static void look_ahead(auto fetch, const auto& inbox, const Courier& courier,
                         const Labels& labels, const auto&...) {
    courier.look_ahead(fetch, inbox, labels);
  }

  static void step(Node<Message>& node, Courier& courier, Labels& labels, Round rounds) {
    courier.take_in(node, labels);
    if (node.round() <= rounds) courier.forward_in_turn(node);
  }

  static void run(Network& network, Count blockers, auto&... state) {
    const Count limit = load_limit(network.size(), blockers);
    Round rounds = 0;
    for (Count frame = 1; frame <= network.size(); ++frame) {
      rounds += frame_length(frame, blockers, limit);
    }
    network.run<RoundRobin>(rounds, state..., rounds);
  }
};

/// Stage s is 2^s frames of one length. Each blocker that is open at a node when the stage starts
/// has a round of its own in each of them, whether or not a parcel waits.
/// @implements{Algorithm 10}
struct Stage {
  using Message = Parcel;

  struct Timetable {
    Round frame;
    Round rounds;
  };

  static void step(Node<Message>& node, Courier& courier, Labels& labels,
                   const std::vector<TreeIndex>& open, const Timetable& time) {
    courier.take_in(node, labels);
    if (node.round() > time.rounds) return;
    const Round slot = (node.round() - 1) % time.frame;
    if (slot < open.size() && !courier.queues.empty(open[slot])) {
      courier.forward(node, open[slot]);
    }
    if (!courier.queues.empty()) node.wake_at(node.round() + 1);
  }

  static std::vector<TreeIndex> open_blockers(NodeView, const Courier& courier) {
    std::vector<TreeIndex> open;
    for (TreeIndex tree = 0; tree < courier.unsent.size(); ++tree) {
      if (courier.unsent[tree] > 0) open.push_back(tree);
    }
    return open;
  }

  static void run_all(Network& network, Count blockers, PerNode<Courier>& couriers,
                      auto&... state) {
    const Count limit = load_limit(network.size(), blockers);
    for (Count frames = 1; frames <= network.size(); frames *= 2) {
      const Round frame = frame_length(frames, blockers, limit);
      const Timetable time{frame, frames * frame};
      network.run<Stage>(time.rounds, couriers, state...,
                         network.locally(local<open_blockers>, couriers), time);
    }
  }
};

}  // namespace

PerNode<Courier> load_couriers(Run& run, const Forest& in_trees, const Bottlenecks& bottlenecks,
                               const PerNode<PlaceValues>& removed,
                               const PerNode<Labels>& at_sources) {
  return run.network.locally(local<load>, in_trees.nodes, bottlenecks.counts, removed, at_sources);
}

PerNode<Labels> run_round_robin(Run& run, const Forest& in_trees,
                                const std::vector<NodeId>& bottlenecks, PerNode<Courier> couriers) {
  Network& network = run.network;
  const Stopwatch watch(network);
  auto labels = no_labels_yet(network, in_trees.roots);
  run.observer.show(RoundRobinStarts{});
  if (run.options.schedule == Schedule::staged) {
    Stage::run_all(network, in_trees.roots.size(), couriers, labels);
  } else {
    RoundRobin::run(network, in_trees.roots.size(), couriers, labels);
  }
  run.observer.show(
      RoundRobinDone{in_trees, bottlenecks, run.options.schedule, labels, watch.total()});
  return labels;
}

}  // namespace congest
