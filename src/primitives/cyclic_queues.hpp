/// @file
/// Many queues at one node, which it serves in turn.
#pragma once

#include <bit>
#include <cassert>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "forest.hpp"

namespace congest {

/// One first-in, first-out queue per tree. They share one pool, so memory follows the number
/// of items that wait at once.
template <class Item>
class CyclicQueues {
 public:
  /// Empty queues.
  explicit CyclicQueues(std::size_t trees) : queues_(trees), occupied_((trees + 63) / 64) {}

  /// Whether nothing waits for any tree.
  [[nodiscard]] bool empty() const { return waiting_ == 0; }
  /// Whether nothing waits for this one.
  [[nodiscard]] bool empty(TreeIndex tree) const { return queues_[tree].head == none; }

  /// The first tree at or cyclically after `start` for which an item waits. @pre !empty()
  [[nodiscard]] TreeIndex next_waiting(TreeIndex start) const {
    assert(!empty());
    for (TreeIndex tree = start;; tree = (tree | 63U) + 1) {
      if (tree >= queues_.size()) tree = 0;
      const std::uint64_t ahead = occupied_[tree / 64] >> (tree % 64);
      if (ahead != 0) return tree + std::countr_zero(ahead);
    }
  }

  /// Adds an item at the back of the queue of `item.tree`.
  void push(const Item& item) {
    if (free_ == none) {
      free_ = static_cast<std::uint32_t>(pool_.size());
      pool_.emplace_back();
    }
    const std::uint32_t entry = std::exchange(free_, pool_[free_].next);
    pool_[entry] = {item, none};
    Ends& queue = queues_[item.tree];
    (queue.head == none ? queue.head : pool_[queue.tail].next) = entry;
    queue.tail = entry;
    occupied_[item.tree / 64] |= std::uint64_t{1} << (item.tree % 64);
    ++waiting_;
  }

  /// Takes the item in front. @pre !empty(tree)
  Item pop(TreeIndex tree) {
    assert(!empty(tree));
    const std::uint32_t entry = queues_[tree].head;
    queues_[tree].head = std::exchange(pool_[entry].next, free_);
    free_ = entry;
    if (empty(tree)) occupied_[tree / 64] &= ~(std::uint64_t{1} << (tree % 64));
    --waiting_;
    return std::move(pool_[entry].item);
  }

 private:
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  struct Entry {
    Item item;
    std::uint32_t next = none;
  };
  struct Ends {
    std::uint32_t head = none;
    std::uint32_t tail = none;
  };

  std::vector<Entry> pool_;
  std::vector<Ends> queues_;
  std::vector<std::uint64_t> occupied_;
  std::uint32_t free_ = none;
  std::uint32_t waiting_ = 0;
};

}  // namespace congest
