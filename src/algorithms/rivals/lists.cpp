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

  struct Record {
    bool watched = false;
    std::vector<ListEntry> entries;  // As they were sent; only if someone watches.
    std::vector<NodeId> in_turn;     // As they got a turn, which a better label ends.
  };

  static void look_ahead(auto fetch, const auto& inbox, const EntryList& list, const auto&...) {
    for (const auto [port, offer] : inbox) fetch(list[offer.source]);
    list.look_ahead(fetch);
  }

  static void step(Node<Message>& node, EntryList& list, Record& record, Round& alarm,
                   const ListShape& shape) {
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
    if (node.round() == 1) take_in(node.id(), 0, 0, 0);
    for (const auto [port, offer] : node.inbox()) {
      const Count arc = node.links()[port].in->word();
      take_in(offer.source, offer.distance + arc, offer.hops + 1, offer.rank);
    }
    if (node.round() > shape.rounds) return;

    if (list.has_due(node.round())) {
      const auto [source, hops, distance, round] = list.take_next(node.round());
      auto& own = list[source];
      node.send_along(Direction::out, {source, hops, distance, own.sent});
      if (record.watched) record.entries.push_back({source, hops, distance, round});
      if (own.turn == 0 && hops <= shape.hops && own.best() == std::pair(distance, hops)) {
        own.turn = round;
        record.in_turn.push_back(source);
      }
    }
    const Round due = std::max(list.next_due(), node.round() + 1);
    if (due <= shape.rounds && std::exchange(alarm, due) != due) node.wake_at(due);
  }
};

// Returns all entries, if someone watches.
std::vector<ListEntry> read_off(NodeView node, EntryList& own, SendInOrder::Record& record,
                                Labels& best, std::vector<Round>& turns,
                                std::vector<NodeId>& in_turn) {
  EntryList list = std::move(own);
  best.resize(node.network_size());
  turns.resize(node.network_size());
  for (NodeId source = 0; source < node.network_size(); ++source) {
    const auto [distance, hops] = list[source].best();
    if (hops != Label::no_path) best[source] = {distance, hops};
    turns[source] = list[source].turn;
  }
  for (; !record.in_turn.empty(); record.in_turn.pop_back()) {
    const NodeId source = record.in_turn.back();
    if (std::exchange(list[source].turn, 0) != 0) in_turn.push_back(source);
  }
  while (record.watched && list.has_due(detail::never)) record.entries.push_back(list.take_next(0));
  return std::move(record.entries);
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
  auto own = network.locally(
      [](NodeView node, const ListShape& shape) { return EntryList(node.network_size(), shape); },
      lists.shape);
  auto records = network.per_node(SendInOrder::Record{run.observer.wants<Listed>()});
  network.run<SendInOrder>(lists.shape.rounds, own, records, network.per_node<Round>(),
                           lists.shape);
  const auto entries =
      network.locally(local<read_off>, own, records, lists.best, lists.turns, lists.in_turn);
  run.observer.show(Listed{lists.shape, entries, lists.best, lists.turns});
  return lists;
}

}  // namespace congest::rivals
