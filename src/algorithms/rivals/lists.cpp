/// @file
/// All sources at once, without a queue: each node keeps one list, sorted by a blend of distance
/// and hops, and sends an entry in the round that its key and its position add up to.

#include "algorithms/rivals/lists.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/rivals/entry_list.hpp"

namespace congest::rivals {
namespace {

struct SendInOrder {
  struct Message {
    NodeId source = no_node;
    Hops hops = 0;
    Count distance = 0;
    Count rank = 0;  // ν: the sender's entries for the source, up to this one.
  };

  static void look_ahead(auto fetch, const auto& inbox, const EntryList& list, const auto&...) {
    for (const auto [port, offer] : inbox) fetch(list[offer.source]);
    list.look_ahead(fetch);
  }

  static void step(Node<Message>& node, EntryList& list, Round& alarm, const ListShape& shape) {
    const auto take_in = [&](NodeId source, Count distance, Hops hops, Count rank) {
      auto& own = list[source];
      const bool is_best = std::pair(distance, hops) < own.best();
      if (is_best) {
        own.distance = distance;
        own.hops = hops;
        own.turn = 0;
        for (auto& entry : own.entries) entry.guarded = false;
      }
      const bool guarded = is_best && hops <= shape.hops;
      if (guarded || own.sent < rank) list.offer(source, {distance, hops, guarded}, rank);
    };
    if (node.round() == 1) {
      list = {node.network_size(), shape};
      take_in(node.id(), 0, 0, 0);
    }
    for (const auto [port, offer] : node.inbox()) {
      const Count arc = node.links()[port].in->word();
      take_in(offer.source, offer.distance + arc, offer.hops + 1, offer.rank);
    }
    if (node.round() > shape.rounds) return;

    if (list.has_due(node.round())) {
      const auto [source, hops, distance, round] = list.take_next(node.round());
      auto& own = list[source];
      node.send_along(Direction::out, {source, hops, distance, own.sent});
      if (own.turn == 0 && hops <= shape.hops && own.best() == std::pair(distance, hops)) {
        own.turn = round;
      }
    }
    const Round due = std::max(list.next_due(), node.round() + 1);
    if (due <= shape.rounds && std::exchange(alarm, due) != due) node.wake_at(due);
  }
};

std::vector<ListEntry> read_off(NodeView node, EntryList& own, Labels& best,
                                std::vector<Round>& turns, std::vector<NodeId>& in_turn) {
  EntryList list = std::move(own);
  best.resize(node.network_size());
  turns.resize(node.network_size());
  for (NodeId source = 0; source < node.network_size(); ++source) {
    if (list[source].hops != Label::no_path)
      best[source] = {list[source].distance, list[source].hops};
    turns[source] = list[source].turn;
  }
  auto entries = list.take_all();
  for (const ListEntry& entry : entries) {
    if (entry.sent_in != 0 && entry.sent_in == turns[entry.source]) in_turn.push_back(entry.source);
  }
  return entries;
}

}  // namespace

Lists run_lists(Run& run, Count hops, Count distance) {
  Network& network = run.network;
  const Count n = network.size();
  const Wide area = Wide{hops} * distance;
  const Count gap = least_positive([&](Count g) { return Wide{g} * g >= area * n; });
  const Count most_entries = static_cast<Count>(area / gap) + 1;
  Lists lists{{hops, distance, gap, gap + hops + (n * most_entries)},
              network.per_node<Labels>(),
              network.per_node<std::vector<Round>>(),
              network.per_node<std::vector<NodeId>>()};

  network.begin_step(part::lists);
  auto own = network.per_node<EntryList>();
  network.run<SendInOrder>(lists.shape.rounds, own, network.per_node<Round>(), lists.shape);
  const auto entries =
      network.locally(local<read_off>, own, lists.best, lists.turns, lists.in_turn);
  run.observer.show(Listed{lists.shape, entries, lists.best, lists.turns});
  return lists;
}

}  // namespace congest::rivals
