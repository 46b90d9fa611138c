/// @file
/// Priority queues for node programs. Each node has one, so they are seldom in the cache.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace congest {

/// A heap with the least item on top. It has half the levels of std::priority_queue, and picks a
/// child without a branch.
template <class Item>
class LeastFirst {
 public:
  /// Whether it has no item.
  [[nodiscard]] bool empty() const { return items_.empty(); }
  /// The number of items.
  [[nodiscard]] std::size_t size() const { return items_.size(); }
  /// The least item. @pre !empty()
  [[nodiscard]] const Item& top() const { return items_.front(); }

  /// Adds an item.
  void push(Item item) {
    std::size_t hole = items_.size();
    items_.emplace_back();
    for (; hole > 0 && item < items_[(hole - 1) / 4]; hole = (hole - 1) / 4) {
      items_[hole] = std::move(items_[(hole - 1) / 4]);
    }
    items_[hole] = std::move(item);
  }
  /// Takes the least item. @pre !empty()
  Item pop() {
    Item* const items = items_.data();
    Item least = std::move(items[0]);
    const std::size_t last = items_.size() - 1;
    std::size_t hole = 0;
    while ((4 * hole) + 1 < last) {
      const std::size_t next = least_child(hole);
      if (!(items[next] < items[last])) break;
      items[hole] = std::move(items[next]);
      hole = next;
    }
    items[hole] = std::move(items[last]);
    items_.pop_back();
    return least;
  }
  /// Keeps only the items that are `wanted`.
  void keep_if(const auto& wanted) {
    for (Item& item : std::exchange(items_, {})) {
      if (wanted(item)) push(std::move(item));
    }
  }

  /// Fetches the end, and its parent; see Network.
  void look_ahead_of_push(auto fetch) const {
    if (!empty()) fetch(items_.back(), items_[(size() - 1) / 4]);
  }
  /// Fetches the upper four levels, and below them what the way down can meet.
  void look_ahead_of_pop(auto fetch) const {
    constexpr std::size_t upper = 85;
    const auto fetch_range = [&](std::size_t first, std::size_t count) {
      const std::size_t end = std::min(first + count + per_line - 1, size());
      for (std::size_t at = first; at < end; at += per_line) fetch(items_[at]);
    };
    fetch_range(0, upper);
    if (size() < 2 * upper) return;
    std::size_t first = least_child(least_child(least_child(0)));
    for (std::size_t count = 4; count <= 64; count *= 4) {
      first = (4 * first) + 1;
      fetch_range(first, count);
    }
  }

 private:
  static constexpr std::size_t per_line = std::max<std::size_t>(1, 64 / sizeof(Item));

  // The last item stands in for missing children. @pre There are two at least.
  [[nodiscard]] std::size_t least_child(std::size_t parent) const {
    const auto lesser = [&](std::size_t a, std::size_t b) {
      return a + ((b - a) * static_cast<std::size_t>(items_[b] < items_[a]));
    };
    const std::size_t first = (4 * parent) + 1;
    const auto at = [&](std::size_t offset) { return std::min(first + offset, size() - 1); };
    return lesser(lesser(first, first + 1), lesser(at(2), at(3)));
  }

  std::vector<Item> items_;
};

/// A LeastFirst in which most items take one word. `Packing::pack(item)` gives a word for the
/// items up to some limit, in their order, and `Packing::unpack(word)` gives the item back.
template <class Item, class Packing>
class PackedLeastFirst {
 public:
  /// An empty queue.
  explicit PackedLeastFirst(Packing packing) : packing_(packing) {}

  /// As for LeastFirst.
  [[nodiscard]] bool empty() const { return words_.empty() && rest_.empty(); }
  /// As for LeastFirst.
  [[nodiscard]] std::size_t size() const { return words_.size() + rest_.size(); }
  /// As for LeastFirst.
  [[nodiscard]] Item top() const {
    return words_.empty() ? rest_.top() : packing_.unpack(words_.top());
  }
  /// As for LeastFirst.
  void push(const Item& item) {
    if (const std::optional<std::uint64_t> word = packing_.pack(item)) [[likely]] {
      words_.push(*word);
    } else {
      rest_.push(item);
    }
  }
  /// As for LeastFirst.
  Item pop() { return words_.empty() ? rest_.pop() : packing_.unpack(words_.pop()); }
  /// As for LeastFirst.
  void keep_if(const auto& wanted) {
    words_.keep_if([&](std::uint64_t word) { return wanted(packing_.unpack(word)); });
    rest_.keep_if(wanted);
  }
  /// The part that is worth fetching.
  [[nodiscard]] const LeastFirst<std::uint64_t>& words() const { return words_; }

 private:
  LeastFirst<std::uint64_t> words_;
  Packing packing_;
  LeastFirst<Item> rest_;
};

}  // namespace congest
