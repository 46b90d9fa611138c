/// @file
/// Lets many trees share a node's links.
#pragma once

#include <cassert>
#include <functional>
#include <queue>
#include <vector>

#include "../congest/model.hpp"
#include "fifo.hpp"

namespace congest {

/// A queue that serves its least item first, for LinkQueues.
template <class Item>
class LeastFirst {
 public:
  /// Whether nothing waits.
  [[nodiscard]] bool empty() const { return heap_.empty(); }
  /// Adds an item.
  void push(const Item& item) { heap_.push(item); }
  /// Takes the least item. @pre !empty()
  Item pop() {
    assert(!empty());
    Item least = heap_.top();
    heap_.pop();
    return least;
  }

 private:
  std::priority_queue<Item, std::vector<Item>, std::greater<>> heap_;
};

/// One queue per link, by default first in, first out. If each of k trees has at most one item in
/// such a queue at a time, an item leaves within k rounds; so h hops take at most kh rounds, as
/// they would with the trees in turn, and far fewer where the trees use different links.
template <class Item, class Queue = Fifo<Item>>
class LinkQueues {
 public:
  /// Adds an item at the back of a link's queue.
  void push(Port port, const Item& item) {
    if (port >= queues_.size()) queues_.resize(port + 1);
    if (queues_[port].empty()) busy_.push_back(port);
    queues_[port].push(item);
  }

  /// One round: sends `message_of(port, item)` for the first item of each queue, and has the node
  /// woken in the next round if any is left.
  void serve(auto& node, const auto& message_of) {
    auto kept = busy_.begin();
    for (const Port port : busy_) {
      node.send(port, message_of(port, queues_[port].pop()));
      *kept = port;
      kept += queues_[port].empty() ? 0 : 1;
    }
    busy_.erase(kept, busy_.end());
    if (!busy_.empty()) node.wake_at(node.round() + 1);
  }
  /// One round in which the items themselves are the messages.
  void serve(auto& node) {
    serve(node, [](Port, const Item& item) { return item; });
  }

 private:
  std::vector<Queue> queues_;
  std::vector<Port> busy_;
};

}  // namespace congest
