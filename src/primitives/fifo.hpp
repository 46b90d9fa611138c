/// @file
/// A queue for node programs.
#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "../graph/prefetch.hpp"

namespace congest {

/// First in, first out, in a ring. Unlike std::deque it allocates nothing while empty, which
/// counts when every node or every link has one. It is not Boost's ring, because the public
/// broadcast uses it, and the public headers need no Boost.
template <class Item>
class Fifo {
 public:
  /// An empty queue.
  Fifo() = default;
  /// A queue of `items`, the first in front.
  explicit Fifo(const std::vector<Item>& items) {
    for (const Item& item : items) push(item);
  }

  /// Whether nothing waits.
  [[nodiscard]] bool empty() const { return head_ == tail_; }
  /// The number of items that wait.
  [[nodiscard]] std::size_t size() const { return tail_ - head_; }
  /// The item in front. @pre !empty()
  [[nodiscard]] const Item& front() const {
    assert(!empty());
    return at(head_);
  }
  /// Adds an item at the back.
  void push(const Item& item) { push_if(true, item); }
  /// Adds an item at the back if it is `wanted`, without a branch.
  void push_if(bool wanted, const Item& item) {
    if (size() == capacity_) grow();
    at(tail_) = item;
    tail_ += wanted ? 1 : 0;
  }
  /// Takes the item in front. @pre !empty()
  Item pop() {
    assert(!empty());
    return std::move(at(head_++));
  }
  /// Has the processor fetch both ends; the engine calls this.
  void prefetch_front() const {
    if (capacity_ == 0) return;
    detail::prefetch(&at(head_ + soon));
    detail::prefetch(&at(tail_ + soon));
  }

 private:
  static constexpr std::uint32_t soon = 1 + (16 / sizeof(Item));

  Item& at(std::uint32_t count) { return ring_[count & (capacity_ - 1)]; }
  [[nodiscard]] const Item& at(std::uint32_t count) const { return ring_[count & (capacity_ - 1)]; }
  [[gnu::noinline, gnu::cold]] void grow() {
    std::vector<Item> larger(std::max<std::size_t>(4, 2 * ring_.size()));
    for (std::uint32_t index = 0; index < capacity_; ++index) larger[index] = pop();
    ring_ = std::move(larger);
    head_ = 0;
    tail_ = std::exchange(capacity_, static_cast<std::uint32_t>(ring_.size()));
  }

  std::vector<Item> ring_;
  std::uint32_t capacity_ = 0;  // A power of two, so the two counts may wrap around.
  std::uint32_t head_ = 0;
  std::uint32_t tail_ = 0;
};

}  // namespace congest
