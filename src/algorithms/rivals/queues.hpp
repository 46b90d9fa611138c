/// @file
/// Ranked queues, which stand in for a general scheduler with random delays.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <queue>
#include <tuple>
#include <utility>
#include <vector>

#include "congest/model.hpp"

namespace congest::rivals {

/// Has the least item on top.
template <class Item>
using LeastFirst = std::priority_queue<Item, std::vector<Item>, std::greater<>>;

/// The most of these `ranks` that are equal.
inline Count crowd_of(std::vector<Count>& ranks) {
  std::ranges::sort(ranks);
  Count crowd = 0;
  for (std::size_t index = 0; index < ranks.size(); ++index) {
    if (ranks[index - crowd] == ranks[index]) ++crowd;
  }
  return crowd;
}

/// Sources that wait, each at most once: by rank, and then by position.
class SourceQueue {
 public:
  /// A queue for no source.
  SourceQueue() = default;
  /// An empty queue for so many sources.
  explicit SourceQueue(std::size_t sources) : ranks_(sources, absent) {}

  /// Whether nothing waits.
  [[nodiscard]] bool empty() const { return heap_.empty(); }
  /// The rank in front. @pre !empty()
  [[nodiscard]] Count least_rank() const { return heap_.top().first; }
  /// The source in front. @pre !empty()
  [[nodiscard]] std::uint32_t front() const { return heap_.top().second; }
  /// The rank with which a source waits; the greatest Count if it does not.
  [[nodiscard]] const Count& rank_of(std::uint32_t source) const { return ranks_[source]; }
  /// Has a source wait with this rank, in place of any earlier one.
  void put(std::uint32_t source, Count rank) {
    if (std::exchange(ranks_[source], rank) != rank) heap_.emplace(rank, source);
    drop_replaced();
  }
  /// Ends a source's wait.
  void remove(std::uint32_t source) {
    ranks_[source] = absent;
    drop_replaced();
  }
  /// Takes the source in front. @pre !empty()
  std::uint32_t pop() {
    const std::uint32_t source = front();
    remove(source);
    return source;
  }

 private:
  static constexpr Count absent = std::numeric_limits<Count>::max();

  void drop_replaced() {
    while (!heap_.empty() && ranks_[heap_.top().second] != heap_.top().first) heap_.pop();
  }

  std::vector<Count> ranks_;
  LeastFirst<std::pair<Count, std::uint32_t>> heap_;
};

/// One queue per link, of messages that start with two ids: by rank, and then by those.
template <class Message>
class RankedLinks {
 public:
  /// Queues a message.
  void push(Port port, Count rank, const Message& message) {
    if (port >= queues_.size()) queues_.resize(port + 1);
    if (queues_[port].empty()) busy_.push_back(port);
    queues_[port].push({rank, message});
    history_.push_back((Count{port} << 32U) + rank);
  }
  /// One round: sends the first message of each queue.
  void serve(auto& node) {
    for (const Port port : busy_) {
      node.send(port, queues_[port].top().message);
      queues_[port].pop();
    }
    std::erase_if(busy_, [this](Port port) { return queues_[port].empty(); });
    if (!busy_.empty()) node.wake_at(node.round() + 1);
  }
  /// The messages that were ever queued.
  [[nodiscard]] Count total() const { return history_.size(); }
  /// The most of them that had one link and one rank.
  Count crowd() { return crowd_of(history_); }

 private:
  struct Item {
    Count rank;
    Message message;

    [[nodiscard]] auto order() const {
      const auto words = detail::fields(message);
      return std::tuple(rank, std::get<0>(words), std::get<1>(words));
    }
    bool operator>(const Item& other) const { return order() > other.order(); }
  };

  std::vector<LeastFirst<Item>> queues_;
  std::vector<Port> busy_;
  std::vector<Count> history_;
};

}  // namespace congest::rivals
