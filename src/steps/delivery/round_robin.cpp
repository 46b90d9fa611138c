/// @file
/// The two schedules of the round robin. Throughout, q is the number of blockers.

#include "steps/delivery/round_robin.hpp"

#include "steps/delivery/frames.hpp"
#include "steps/delivery/relay.hpp"

namespace congest {
namespace {

using Labels = std::vector<Label>;

Forwarder load(NodeView node, const Memberships& trees, const PlaceValues& counts,
               const PlaceValues& removed, const Labels& to_blockers) {
  const std::size_t blockers = to_blockers.size();
  Forwarder forwarder{.queues = CyclicQueues<LabelMessage>(blockers)};
  forwarder.parents.assign(blockers, no_port);
  forwarder.unsent.assign(blockers, 0);
  for (std::size_t index = 0; index < trees.places.size(); ++index) {
    const Place& place = trees.places[index];
    if (removed[index] != 0 || place.depth == 0) continue;
    forwarder.parents[place.tree] = place.parent;
    forwarder.unsent[place.tree] = counts[index];
    forwarder.queues.push({place.tree, node.id(), to_blockers[place.tree]});
  }
  return forwarder;
}

/// Lines 8 and 9 of Algorithm 9: in every round, each node forwards one message towards a blocker.
/// The frames only say how many rounds that takes, so a node need not know where one ends.
/// @establishes{4.3} @establishes{4.6} @establishes{4.7} @establishes{4.8}
struct RoundRobin {
  static constexpr std::string_view title = "round robin";
  using Message = LabelMessage;

  static void step(Node<Message>& node, Forwarder& forwarder, Labels& labels, Round rounds) {
    forwarder.take_in(node, labels);
    if (node.round() <= rounds) forwarder.forward_in_turn(node);
  }

  static void run(Network& network, Count blockers, PerNode<Forwarder>& forwarders,
                  PerNode<Labels>& labels) {
    // @line{9, 8}: the rounds are those of n frames, where frame f lasts min(q, ⌊n√q / f⌋) rounds.
    // The paper's number is negative for small n (erratum E5).
    const Count limit = load_limit(network.size(), blockers);
    Round rounds = 0;
    for (Count frame = 1; frame <= network.size(); ++frame) {
      rounds += frame_length(frame, blockers, limit);
    }
    forward_for(network, rounds, forwarders, labels);
  }
};

// One stage of Algorithm 10. Each blocker for which a node has unsent messages when the stage
// starts has a round of its own in each frame, whether or not a message waits.
struct Stage {
  static constexpr std::string_view title = "stage of the round robin";
  using Message = LabelMessage;

  struct Timetable {
    Round frame;
    Round rounds;
  };

  static void step(Node<Message>& node, Forwarder& forwarder, Labels& labels,
                   const std::vector<TreeIndex>& pending, const Timetable& time) {
    forwarder.take_in(node, labels);
    if (node.round() > time.rounds) return;
    // @line{10, 4}: in each frame, forward one message for each blocker of that list in turn.
    const Round slot = (node.round() - 1) % time.frame;
    if (slot < pending.size() && !forwarder.queues.empty(pending[slot])) {
      forwarder.forward(node, pending[slot]);
    }
    if (!forwarder.queues.empty()) node.wake_at(node.round() + 1);
  }

  static std::vector<TreeIndex> pending_blockers(NodeView, const Forwarder& forwarder) {
    std::vector<TreeIndex> pending;
    for (TreeIndex tree = 0; tree < forwarder.unsent.size(); ++tree) {
      if (forwarder.unsent[tree] > 0) pending.push_back(tree);
    }
    return pending;
  }
};

/// Before it, each node has queued its own distance to each blocker. After it, each blocker has the
/// distances of all nodes in its pruned in-tree.
///
/// This is the round robin on a fixed timetable, which the paper uses for its analysis. The longer
/// a node has been sending, the fewer blockers it can still have messages for. So the frames get
/// shorter as the stages get longer, and each of the log n stages takes at most n√q rounds.
/// @implements{Algorithm 10}
void run_in_stages(Network& network, Count blockers, PerNode<Forwarder>& forwarders,
                   PerNode<Labels>& labels) {
  const Count limit = load_limit(network.size(), blockers);
  // @line{10, 1}: the stages. Stage s has 2^s frames, where the paper's grow by a factor of log n
  // (erratum E5).
  for (Count frames = 1; frames <= network.size(); frames *= 2) {
    // @line{10, 2}: each node lists Q_(v,s), the blockers for which it has messages yet to send.
    const auto pending = network.locally(local<Stage::pending_blockers>, forwarders);
    // @line{10, 3-4}: the frames, each with one round for each listed blocker. Stage::step has
    // line 4.
    const Round frame = frame_length(frames, blockers, limit);
    const Stage::Timetable time{frame, frames * frame};
    network.run<Stage>(time.rounds, forwarders, labels, pending, time);
  }
}

}  // namespace

PerNode<Forwarder> queue_own_labels(Run& run, const Forest& in_trees,
                                    const Bottlenecks& bottlenecks,
                                    const PerNode<PlaceValues>& removed,
                                    const PerNode<Labels>& at_sources) {
  return run.network.locally(local<load>, in_trees.nodes, bottlenecks.counts, removed, at_sources);
}

void forward_for(Network& network, Round rounds, PerNode<Forwarder>& forwarders,
                 PerNode<Labels>& labels) {
  network.run<RoundRobin>(rounds, forwarders, labels, rounds);
}

PerNode<Labels> run_round_robin(Run& run, const Forest& in_trees,
                                const std::vector<NodeId>& bottlenecks,
                                PerNode<Forwarder> forwarders) {
  Network& network = run.network;
  const Stopwatch watch(network);
  auto labels = no_labels_yet(network, in_trees.roots);
  const SourceScope scope(network, in_trees.roots);
  run.observer.show(RoundRobinStarts{});
  if (run.options.schedule == Schedule::staged) {
    run_in_stages(network, in_trees.roots.size(), forwarders, labels);
  } else {
    RoundRobin::run(network, in_trees.roots.size(), forwarders, labels);
  }
  run.observer.show(
      RoundRobinDone{in_trees, bottlenecks, run.options.schedule, labels, watch.total()});
  return labels;
}

}  // namespace congest
