/// @file
/// One node's list in Lists(h, Δ), sorted by key, distance and source.
#pragma once

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <limits>
#include <utility>
#include <vector>

#include "../../primitives/source_heap.hpp"
#include "events.hpp"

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
  /// All that a node has for one source.
  struct OfSource {
    Count distance = std::numeric_limits<Count>::max();  ///< Of the best label ever offered.
    Hops hops = Label::no_path;                          ///< Of that label too.
    std::uint32_t sent = 0;                              ///< How many entries it has sent.
    Round turn = 0;                                      ///< When the best label was sent; else 0.
    boost::container::small_vector<Entry, 1> entries;    ///< The unsent entries, in order.

    /// The best label, for comparing.
    [[nodiscard]] auto best() const { return std::pair(distance, hops); }
  };

  /// An empty list for so many sources.
  EntryList(NodeId sources, const ListShape& shape)
      : shape_(shape), sources_(sources), first_entries_(sources) {}

  /// The number of sources.
  [[nodiscard]] std::size_t size() const { return sources_.size(); }
  /// What it has for a source.
  OfSource& operator[](NodeId source) { return sources_[source]; }
  /// What it has for a source, read-only.
  const OfSource& operator[](NodeId source) const { return sources_[source]; }

  /// Inserts a guarded entry, or padding if fewer than `position` entries for its source precede
  /// it. The next unguarded one for that source is displaced.
  void offer(NodeId source, const Entry& entry, Count position) {
    auto& entries = sources_[source].entries;
    const Order order = order_of(entry);
    auto place = entries.begin();
    while (place != entries.end() && order_of(*place) <= order) ++place;
    const Count before = sources_[source].sent + static_cast<Count>(place - entries.begin());
    if (!entry.guarded && before >= position) return;

    const bool comes_first = place == entries.begin();
    const auto displaced = std::ranges::find(place, entries.end(), false, &Entry::guarded);
    if (displaced == entries.end()) {
      entries.insert(place, entry);
    } else {
      std::move_backward(place, displaced, displaced + 1);
      *place = entry;
    }
    if (!comes_first) return;
    first_entries_.put(source, order);
    update_due();
  }

  /// The round in which the first entry is due; `never` if there is none.
  [[nodiscard]] Round next_due() const { return due_; }
  /// Whether an entry is due by `round`.
  [[nodiscard]] bool has_due(Round round) const { return !first_entries_.empty() && due_ <= round; }
  /// Counts the first entry as sent in `round`. @pre There is an entry.
  ListEntry take_next(Round round) {
    const NodeId source = first_entries_.pop();
    auto& entries = sources_[source].entries;
    const auto [distance, hops, guarded] = entries.front();
    entries.erase(entries.begin());
    if (!entries.empty()) first_entries_.put(source, order_of(entries.front()));
    ++sent_;
    ++sources_[source].sent;
    update_due();
    return {source, hops, distance, round};
  }

 private:
  struct Order {
    Wide key = 0;
    Count distance = 0;

    friend auto operator<=>(const Order&, const Order&) = default;
  };

  [[nodiscard]] Order order_of(const Entry& entry) const {
    return {(Wide{entry.distance} * shape_.gap) + (Wide{entry.hops} * shape_.distance),
            entry.distance};
  }
  void update_due() {
    due_ = detail::never;
    if (first_entries_.empty()) return;
    const Wide key = first_entries_.least_key().key;
    due_ = static_cast<Round>((key + shape_.distance - 1) / shape_.distance) + sent_ + 1;
  }

  Round due_ = detail::never;
  Count sent_ = 0;
  ListShape shape_;
  std::vector<OfSource> sources_;
  SourceHeap<Order> first_entries_;  // Of each source that has an unsent entry.
};

}  // namespace congest::rivals
