/// @file
/// One node's list in Lists(h, Δ), sorted by key, distance and source.
#pragma once

#include <algorithm>
#include <bit>
#include <boost/container/small_vector.hpp>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "../../primitives/least_first.hpp"
#include "steps.hpp"

namespace congest::rivals {

/// A new entry always lies behind those that have been sent, so only the others are kept in order.
class EntryList {
 public:
  /// An entry that has not been sent.
  struct Entry {
    Count distance = 0;    ///< d
    Hops hops = 0;         ///< l
    bool guarded = false;  ///< Whether no other may displace it.
  };
  /// All that a node has for one source, in one cache line.
  struct alignas(64) OfSource {
    Count distance = std::numeric_limits<Count>::max();  ///< Of the best label ever offered.
    Hops hops = Label::no_path;                          ///< Likewise.
    std::uint32_t sent = 0;                              ///< The entries that have been.
    Round turn = 0;                                      ///< As in Lists.
    boost::container::small_vector<Entry, 1> entries;    ///< The others, in order.

    /// The best label, for comparing.
    [[nodiscard]] auto best() const { return std::pair(distance, hops); }
  };

  /// An empty list for so many sources.
  EntryList(NodeId sources, const ListShape& shape)
      : shape_(shape), sources_(sources), orders_(Packing(sources, shape.gap)) {}

  /// What it has for a source.
  OfSource& operator[](NodeId source) { return sources_[source]; }
  /// The same, read-only.
  const OfSource& operator[](NodeId source) const { return sources_[source]; }

  /// Inserts a guarded entry, or padding if fewer than `rank` entries for its source precede it.
  /// The next unguarded one for that source makes room.
  void offer(NodeId source, const Entry& entry, Count rank) {
    auto& entries = sources_[source].entries;
    const Order order = order_of(source, entry);
    auto place = entries.begin();
    while (place != entries.end() && order_of(source, *place) <= order) ++place;
    const Count before = sources_[source].sent + static_cast<Count>(place - entries.begin());
    if (!entry.guarded && before >= rank) return;

    const auto displaced = std::ranges::find(place, entries.end(), false, &Entry::guarded);
    if (displaced == entries.end()) {
      entries.insert(place, entry);
    } else {
      std::move_backward(place, displaced, displaced + 1);
      *place = entry;
    }
    const bool first = orders_.empty() || order < orders_.top();
    orders_.push(order);
    if (first) update_due();
  }

  /// No entry is due before this round.
  [[nodiscard]] Round next_due() const { return due_; }
  /// Whether an entry is due by `round`. It drops the traces of displaced ones.
  bool has_due(Round round) {
    for (; due_ <= round && !orders_.empty(); orders_.pop(), update_due()) {
      const auto& entries = sources_[next_].entries;
      if (!entries.empty() && order_of(next_, entries.front()) == orders_.top()) return true;
    }
    return false;
  }
  /// Counts the first entry as sent in `round`. @pre has_due()
  ListEntry take_next(Round round) {
    const NodeId source = orders_.pop().source;
    auto& entries = sources_[source].entries;
    const auto [distance, hops, guarded] = entries.front();
    ++sent_;
    entries.erase(entries.begin());
    ++sources_[source].sent;
    update_due();
    return {source, hops, distance, round};
  }

  /// Fetches what a step needs besides the sources of its mail; see Network.
  void look_ahead(auto fetch) const {
    orders_.words().look_ahead_of_push(fetch);
    if (due_ > fetch.round) return;
    fetch(sources_[next_]);
    orders_.words().look_ahead_of_pop(fetch);
  }

 private:
  struct Order {
    Wide key = 0;
    Count distance = 0;
    NodeId source = no_node;

    friend auto operator<=>(const Order&, const Order&) = default;
  };

  // A key is at least g times its distance, so the two can share what the source leaves of a word.
  class Packing {
   public:
    Packing(NodeId sources, Count gap)
        : source_bits_(std::bit_width(sources)),
          key_bits_(
              std::min<Count>(63 - source_bits_, (63 - source_bits_ + std::bit_width(gap)) / 2)) {}

    [[nodiscard]] std::optional<Count> pack(const Order& order) const {
      if (order.key >= Count{1} << key_bits_) return std::nullopt;
      return (static_cast<Count>(order.key) << (64 - key_bits_)) +
             (order.distance << source_bits_) + order.source;
    }
    [[nodiscard]] Order unpack(Count word) const {
      return {word >> (64 - key_bits_), (word << key_bits_) >> (key_bits_ + source_bits_),
              static_cast<NodeId>(word & ((Count{1} << source_bits_) - 1))};
    }

   private:
    Count source_bits_;
    Count key_bits_;
  };

  [[nodiscard]] Order order_of(NodeId source, const Entry& entry) const {
    return {(Wide{entry.distance} * shape_.gap) + (Wide{entry.hops} * shape_.distance),
            entry.distance, source};
  }
  void update_due() {
    due_ = detail::never;
    if (orders_.empty()) return;
    const auto [key, distance, source] = orders_.top();
    due_ = static_cast<Round>((key + shape_.distance - 1) / shape_.distance) + sent_ + 1;
    next_ = source;
  }

  Round due_ = detail::never;  // Of the top of `orders_`,
  NodeId next_ = 0;            // and its source.
  Count sent_ = 0;
  ListShape shape_;
  std::vector<OfSource> sources_;
  PackedLeastFirst<Order, Packing> orders_;
};

}  // namespace congest::rivals
