/// @file
/// A queue for node programs.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace congest {

/// First in, first out. Unlike std::deque it allocates nothing while empty, which counts when
/// every node or every link has one.
template <class Item>
class Fifo {
 public:
  /// An empty queue.
  Fifo() = default;
  /// A queue of `items`, the first in front.
  explicit Fifo(std::vector<Item> items) : items_(std::move(items)) {}

  /// Whether nothing waits.
  [[nodiscard]] bool empty() const { return items_.empty(); }
  /// The number of items that wait.
  [[nodiscard]] std::size_t size() const { return items_.size() - head_; }
  /// The item in front. @pre !empty()
  [[nodiscard]] const Item& front() const { return items_[head_]; }
  /// Adds an item at the back.
  void push(const Item& item) { items_.push_back(item); }
  /// Takes the item in front. @pre !empty()
  Item pop() {
    Item item = std::move(items_[head_++]);
    if (2 * head_ >= items_.size()) {
      items_.erase(items_.begin(), items_.begin() + std::exchange(head_, 0));
    }
    return item;
  }

 private:
  std::vector<Item> items_;
  std::size_t head_ = 0;
};

}  // namespace congest
