/// @file
/// All sources at once, without a queue: each node keeps one list, sorted by a blend of distance
/// and hops, and sends an entry in the round that its key and its position add up to.

#include "algorithms/ar19/lists.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "algorithms/ar19/entry_list.hpp"

namespace congest::rivals {
namespace {

struct SendInOrder {
  static constexpr std::string_view title = "sorted lists";
  struct Message {
    NodeId source = no_node;
    Hops hops = 0;
    Count distance = 0;
    Count position = 0;  // ν: the sender's entries for the source, up to this one.
    static constexpr FieldNames field_names{
        {"source", FieldKind::node}, hops_field, distance_field, {"position"}};
  };

  static void step(Node<Message>& node, EntryList& list, Round& alarm, const ListShape& shape) {
    const auto take_in = [&](NodeId source, Count distance, Hops hops, Count position) {
      auto& own = list[source];
      const bool is_best = std::pair(distance, hops) < own.best();
      if (is_best) {
        own.distance = distance;
        own.hops = hops;
        own.turn = 0;
        for (auto& entry : own.entries) entry.guarded = false;
      }
      const bool guarded = is_best && hops <= shape.hops;
      if (guarded || own.sent < position) list.offer(source, {distance, hops, guarded}, position);
    };
    if (node.round() == 1) take_in(node.id(), 0, 0, 0);
    for (const auto [port, offer] : node.inbox()) {
      const Count arc = node.links()[port].in->word();
      take_in(offer.source, offer.distance + arc, offer.hops + 1, offer.position);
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

void read_off(NodeView node, const EntryList& list, Labels& best, std::vector<Round>& turns) {
  best.resize(node.network_size());
  turns.resize(node.network_size());
  for (NodeId source = 0; source < node.network_size(); ++source) {
    const auto [distance, hops] = list[source].best();
    if (hops != Label::no_path) best[source] = {distance, hops};
    turns[source] = list[source].turn;
  }
}

std::vector<ListEntry> unsent_entries(NodeView, EntryList& list) {
  std::vector<ListEntry> entries;
  while (list.has_due(detail::never)) entries.push_back(list.take_next(0));
  return entries;
}

}  // namespace

Lists run_lists(Run& run, Count hops, Count distance) {
  assert(distance < Count{1} << 43U);
  Network& network = run.network;
  const Count n = network.size();
  const Wide area = Wide{hops} * distance;
  const Count gap = least_positive([&](Count g) { return Wide{g} * g >= area * n; });
  const Count most_entries = static_cast<Count>(area / gap) + 1;
  Lists lists{{hops, distance, gap, gap + hops + (n * most_entries)},
              network.per_node<Labels>(),
              network.per_node<std::vector<Round>>()};

  network.begin_step(part::lists);
  auto own = network.locally(
      [](NodeView node, const ListShape& shape) { return EntryList(node.network_size(), shape); },
      lists.shape);
  run.observer.show(ListsStart{});
  network.run<SendInOrder>(lists.shape.rounds, own, network.per_node<Round>(), lists.shape);
  network.locally(local<read_off>, own, lists.best, lists.turns);
  if (run.observer.wants<ListsEnd>()) {
    const auto unsent = network.locally(local<unsent_entries>, own);
    run.observer.show(ListsEnd{lists.shape, unsent, lists.best, lists.turns});
  }
  return lists;
}

}  // namespace congest::rivals
