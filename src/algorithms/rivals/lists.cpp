/// @file
/// All sources at once, without a queue: each node keeps one list, sorted by a blend of distance
/// and hops, and sends an entry in the round that its key and its position add up to.

#include "algorithms/rivals/lists.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "algorithms/rivals/queues.hpp"

namespace congest::rivals {
namespace {

// The entries that have not been sent. A new one always lies behind those that have, so of these
// a count will do.
class UnsentEntries {
 public:
  UnsentEntries() = default;
  UnsentEntries(NodeId sources, const ListShape& shape) : shape_(shape), sources_(sources) {}

  void lift_guard(NodeId source) {
    for (Entry& entry : sources_[source].entries) entry.guarded = false;
  }

  // Inserts a guarded entry, or padding if fewer than `rank` entries for its source precede it.
  void offer(NodeId source, Count distance, Hops hops, bool guarded, Count rank) {
    auto& [entries, sent] = sources_[source];
    const Entry entry{distance, hops, guarded};
    const Order order = order_of(source, entry);
    auto place = entries.begin();
    while (place != entries.end() && order_of(source, *place) <= order) ++place;
    if (!guarded && sent + static_cast<Count>(place - entries.begin()) >= rank) return;

    place = entries.insert(place, entry) + 1;
    while (place != entries.end() && place->guarded) ++place;
    if (place != entries.end()) entries.erase(place);
    orders_.push(order);
  }

  // Whether any is left. It drops the traces of removed ones, as the next two need.
  bool has_next() {
    for (; !orders_.empty(); orders_.pop()) {
      const NodeId source = std::get<2>(orders_.top());
      const auto& entries = sources_[source].entries;
      if (!entries.empty() && order_of(source, entries.front()) == orders_.top()) return true;
    }
    return false;
  }
  [[nodiscard]] Round next_due() const {
    const Wide key = std::get<0>(orders_.top());
    return static_cast<Round>((key + shape_.distance - 1) / shape_.distance) + sent_ + 1;
  }
  ListEntry take_next(Round round) {
    const NodeId source = std::get<2>(orders_.top());
    auto& [entries, sent] = sources_[source];
    const Entry entry = entries.front();
    orders_.pop();
    entries.erase(entries.begin());
    if (entries.empty()) entries.shrink_to_fit();
    ++sent;
    ++sent_;
    return {source, entry.hops, entry.distance, round};
  }
  [[nodiscard]] const Count& sent_for(NodeId source) const { return sources_[source].sent; }

 private:
  using Order = std::tuple<Wide, Count, NodeId>;  // Key, distance and source.
  struct Entry {
    Count distance;
    Hops hops;
    bool guarded;
  };
  struct OfSource {
    std::vector<Entry> entries;
    Count sent = 0;
  };

  [[nodiscard]] Order order_of(NodeId source, const Entry& entry) const {
    return {(Wide{entry.distance} * shape_.gap) + (Wide{entry.hops} * shape_.distance),
            entry.distance, source};
  }

  ListShape shape_{};
  std::vector<OfSource> sources_;
  LeastFirst<Order> orders_;
  Count sent_ = 0;
};

struct SendInOrder {
  struct Message {
    NodeId source = no_node;
    Hops hops = 0;
    Count distance = 0;
    Count rank = 0;  // ν: the sender's entries for the source, up to this one.
  };

  static void look_ahead(auto fetch, const auto& inbox, const UnsentEntries& unsent,
                         const auto& /*list*/, const Labels& best, const std::vector<Round>& turns,
                         const auto&...) {
    for (const auto [port, offer] : inbox) {
      fetch(best[offer.source], turns[offer.source], unsent.sent_for(offer.source));
    }
  }

  static void step(Node<Message>& node, UnsentEntries& unsent, std::vector<ListEntry>& list,
                   Labels& best, std::vector<Round>& turns, Round& alarm, const ListShape& shape) {
    if (node.round() == 1) {
      unsent = {node.network_size(), shape};
      unsent.offer(node.id(), 0, 0, true, 0);
    }
    for (const auto [port, offer] : node.inbox()) {
      const Label label{offer.distance + node.links()[port].in->word(), offer.hops + 1};
      const bool is_best = label < best[offer.source];
      if (is_best) {
        best[offer.source] = label;
        turns[offer.source] = 0;
        unsent.lift_guard(offer.source);
      }
      unsent.offer(offer.source, label.distance.word(), label.hops,
                   is_best && label.hops <= shape.hops, offer.rank);
    }
    if (node.round() > shape.rounds) return;

    if (unsent.has_next() && unsent.next_due() <= node.round()) {
      const auto [source, hops, distance, round] =
          list.emplace_back(unsent.take_next(node.round()));
      node.send_along(Direction::out, {source, hops, distance, unsent.sent_for(source)});
      if (turns[source] == 0 && hops <= shape.hops && best[source] == Label{distance, hops}) {
        turns[source] = round;
      }
    }
    if (!unsent.has_next()) return;
    const Round due = std::max(unsent.next_due(), node.round() + 1);
    if (due <= shape.rounds && std::exchange(alarm, due) != due) node.wake_at(due);
  }
};

void append_unsent(NodeView, UnsentEntries& unsent, std::vector<ListEntry>& list) {
  while (unsent.has_next()) list.push_back(unsent.take_next(0));
  unsent = {};
}

}  // namespace

Lists run_lists(Run& run, Count hops, Count distance) {
  Network& network = run.network;
  const Count n = network.size();
  const Wide area = Wide{hops} * distance;
  const Count gap = least_positive([&](Count g) { return Wide{g} * g >= area * n; });
  const Count most_entries = static_cast<Count>(area / gap) + 1;
  Lists lists{{hops, distance, gap, gap + hops + (n * most_entries)},
              labels_at(network, everyone(network)),
              network.per_node(std::vector<Round>(n))};

  network.begin_step(part::lists);
  auto unsent = network.per_node<UnsentEntries>();
  auto entries = network.per_node<std::vector<ListEntry>>();
  network.run<SendInOrder>(lists.shape.rounds, unsent, entries, lists.best, lists.turns,
                           network.per_node<Round>(), lists.shape);
  network.locally(local<append_unsent>, unsent, entries);
  run.observer.show(Listed{lists.shape, entries, lists.best, lists.turns});
  return lists;
}

}  // namespace congest::rivals
