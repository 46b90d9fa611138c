/// @file
/// Ranked queues, which stand in for a general scheduler with random delays.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <tuple>
#include <utility>
#include <vector>

#include "../../congest/model.hpp"
#include "../../primitives/least_first.hpp"

namespace congest::rivals {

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
  [[nodiscard]] Count least_rank() const { return heap_.top() >> 32U; }
  /// The source in front. @pre !empty()
  [[nodiscard]] std::uint32_t front() const { return static_cast<std::uint32_t>(heap_.top()); }
  /// The rank with which a source waits; the greatest number if it does not.
  [[nodiscard]] const std::uint32_t& rank_of(std::uint32_t source) const { return ranks_[source]; }
  /// Has a source wait with this rank, in place of any earlier one. @pre rank < 2³² − 1
  void put(std::uint32_t source, Count rank) {
    const std::uint32_t earlier = std::exchange(ranks_[source], static_cast<std::uint32_t>(rank));
    if (earlier == rank) return;
    heap_.push((rank << 32U) + source);
    replace(earlier);
  }
  /// Ends a source's wait.
  void remove(std::uint32_t source) { replace(std::exchange(ranks_[source], absent)); }
  /// Takes the source in front. @pre !empty()
  std::uint32_t pop() {
    const std::uint32_t source = front();
    ranks_[source] = absent;
    heap_.pop();
    replace(absent);
    return source;
  }
  /// Fetches what pop() needs; see Network. @pre !empty()
  void look_ahead_of_pop(auto fetch) const {
    fetch(ranks_[front()]);
    heap_.look_ahead_of_push(fetch);
    heap_.look_ahead_of_pop(fetch);
  }

 private:
  static constexpr std::uint32_t absent = std::numeric_limits<std::uint32_t>::max();

  // The entry with an `earlier` rank stays in the heap until it comes to the top.
  void replace(std::uint32_t earlier) {
    replaced_ += earlier != absent ? 1 : 0;
    for (; replaced_ > 0 && ranks_[front()] != least_rank(); --replaced_) heap_.pop();
  }

  std::vector<std::uint32_t> ranks_;
  LeastFirst<Count> heap_;  // Rank and source, in one word.
  std::size_t replaced_ = 0;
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
      node.send(port, queues_[port].pop().message);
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
    bool operator<(const Item& other) const { return order() < other.order(); }
  };

  std::vector<LeastFirst<Item>> queues_;
  std::vector<Port> busy_;
  std::vector<Count> history_;
};

}  // namespace congest::rivals
