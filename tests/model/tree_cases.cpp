#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <tuple>

#include "congest/inspection.hpp"
#include "model/cases.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/delivery.hpp"
#include "steps/delivery/events.hpp"
#include "steps/names.hpp"

namespace congest::model {
namespace {

/// A node's place in a tree, with ids for ports.
struct Seat {
  std::size_t place = 0;
  Hops depth = 0;
  std::uint64_t distance = 0;
  NodeId parent = no_node;
  std::vector<NodeId> children;
};

/// By tree, then by node.
using Seating = std::vector<std::vector<std::optional<Seat>>>;

Seating seating_of(const Network& network, const Forest& forest) {
  const auto neighbours = network.locally([](NodeView node) {
    std::vector<NodeId> by_port;
    for (const Link& link : node.links()) by_port.push_back(link.neighbour);
    return by_port;
  });
  const auto neighbours_of = inspect(network, neighbours);
  const auto trees_at = inspect(network, forest.nodes);
  Seating seating(forest.roots.size(), Seating::value_type(network.size()));
  for (NodeId node = 0; node < network.size(); ++node) {
    const Memberships& trees = trees_at[node];
    for (std::size_t index = 0; index < trees.places.size(); ++index) {
      const Place& place = trees.places[index];
      Seat seat{index, place.depth, trees.distances[index].word()};
      if (place.parent != no_port) seat.parent = neighbours_of[node][place.parent];
      for (const Port port : trees.children(index)) {
        seat.children.push_back(neighbours_of[node][port]);
      }
      seating[place.tree][node] = seat;
    }
  }
  return seating;
}

/// Runs all of Step 6, so that the parts are wired together as in the product, and writes down
/// the in-trees, the cuts and the round robin.
class DeliveryRecord : public Observer {
 public:
  DeliveryRecord(const Graph& graph, const std::vector<NodeId>& blockers) : network_(graph) {
    on<SubtreesCounted>([this](const auto& event) { record(event); });
    on<BottleneckCut>([this](const auto& event) { record(event); });
    on<BottlenecksFound>([this](const auto& event) { record(event); });
    on<RoundRobinDone>([this](const auto& event) { record(event); });
    const Options options;
    Run run(network_, options, *this);
    // A label names its source and its tree, so a delivery shows where it came from.
    const auto labels = network_.locally(
        [](NodeView node, std::size_t trees) {
          std::vector<Label> own;
          own.reserve(trees);
          for (Hops tree = 0; tree < trees; ++tree) own.push_back({node.id(), tree});
          return own;
        },
        blockers.size());
    deliver_to_blockers(run, blockers, labels, in_tree_height(graph.size()), find_blockers);
  }

  Case cuts;
  Case messages;

 private:
  void record(const SubtreesCounted& event) {
    seating_ = seating_of(network_, event.in_trees);
    cuts.ask(network_.size(), seating_.size());
    for (TreeIndex tree = 0; tree < seating_.size(); ++tree) {
      const NodeId root = event.in_trees.roots[tree];
      cuts.ask(root);
      for (const auto& seat : seating_[tree]) {
        if (seat) {
          cuts.ask(seat->parent == no_node ? root : seat->parent, seat->depth);
        } else {
          cuts.ask(-1);
        }
      }
    }
    messages.question = cuts.question;
  }

  void record(const BottleneckCut& event) {
    cuts.answer += fmt::format("cut={} ", event.chosen.back());
  }

  void record(const BottlenecksFound& event) {
    const auto counts = inspect(network_, event.counts);
    for (TreeIndex tree = 0; tree < seating_.size(); ++tree) {
      for (NodeId node = 0; node < network_.size(); ++node) {
        const auto& seat = seating_[tree][node];
        const std::uint32_t count = seat ? counts[node][seat->place] : 0;
        if (count > 0) cuts.answer += fmt::format("tree={},node={},count={} ", tree, node, count);
      }
    }
  }

  void record(const RoundRobinDone& event) {
    write_traffic(inspect(network_, event.sent));
    const auto labels = inspect(network_, event.labels);
    for (TreeIndex tree = 0; tree < seating_.size(); ++tree) {
      const NodeId root = event.in_trees.roots[tree];
      for (NodeId source = 0; source < network_.size(); ++source) {
        const Label& label = labels[root][source];
        if (source == root || !label.finite()) continue;
        messages.answer += fmt::format("tree={},delivered={} ", label.hops, label.distance.word());
      }
    }
    const std::vector<StepCost> costs = network_.cost().steps;
    const StepCost& cost = *std::ranges::find(costs, steps::round_robin, &StepCost::name);
    messages.answer += fmt::format("rounds={},messages={}", cost.rounds, cost.messages);
  }

  void write_traffic(const Snapshot<std::vector<Forwarded>>& sent) {
    std::vector<std::tuple<std::uint32_t, NodeId, TreeIndex, NodeId>> traffic;
    for (NodeId node = 0; node < sent.size(); ++node) {
      for (const Forwarded& parcel : sent[node]) {
        traffic.emplace_back(parcel.round, node, parcel.tree, parcel.source);
      }
    }
    std::ranges::sort(traffic);
    for (const auto& [round, sender, tree, source] : traffic) {
      messages.answer += fmt::format("round={},from={},to={},tree={},origin={} ", round, sender,
                                     seating_[tree][sender].value().parent, tree, source);
    }
  }

  Network network_;
  Seating seating_;
};

}  // namespace

Case trees_case(Dice& dice) {
  const Graph graph = dice.graph(dice.between(1, 24));
  const bool inward = dice.one_in(2);
  const Hops hops = dice.between(1, 5);
  const std::vector<NodeId> roots = dice.roots(graph.size());
  Case result;
  result.ask_about(graph);
  result.ask(inward ? 1 : 0, hops, roots.size());
  for (const NodeId root : roots) result.ask(root);

  Network network(graph);
  const Options options;
  const Observer nobody;
  Run run(network, options, nobody);
  const Seating seating =
      seating_of(network, build_csssp(run, roots, hops, inward ? Direction::in : Direction::out));
  for (TreeIndex tree = 0; tree < roots.size(); ++tree) {
    for (NodeId node = 0; node < graph.size(); ++node) {
      const auto& seat = seating[tree][node];
      if (!seat) continue;
      result.answer +=
          fmt::format("tree={},node={},distance={},hops={},parent={},children=", roots[tree], node,
                      seat->distance, seat->depth,
                      seat->parent == no_node ? "none" : std::to_string(seat->parent));
      for (const NodeId child : seat->children) result.answer += fmt::format("{},", child);
      result.answer += ' ';
    }
  }
  return result;
}

Case cuts_case(Dice& dice) {
  const Graph graph = dice.graph(dice.between(1, 28));
  return DeliveryRecord(graph, dice.roots(graph.size())).cuts;
}

Case messages_case(Dice& dice) {
  // The queues find the next blocker 64 at a time, so now and then there must be more than that.
  if (dice.one_in(400)) {
    const Graph graph = dice.graph(66);
    return DeliveryRecord(graph, all_nodes(Network(graph))).messages;
  }
  const Graph graph = dice.graph(dice.between(1, 20));
  return DeliveryRecord(graph, dice.roots(graph.size())).messages;
}

}  // namespace congest::model
