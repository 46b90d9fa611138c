/// @file
/// The sources whose labels a node has yet to pass on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "fifo.hpp"

namespace congest {

/// First in, first out, with each source at most once.
class NewsQueue {
 public:
  /// An empty queue for so many sources.
  explicit NewsQueue(std::size_t sources = 0) : waits_((sources + 63) / 64) {}

  /// Whether nothing waits.
  [[nodiscard]] bool empty() const { return order_.empty(); }
  /// The source in front. @pre !empty()
  [[nodiscard]] std::uint32_t front() const { return order_.front(); }
  /// Adds a source at the back, unless it waits already.
  void push(std::uint32_t source) {
    const std::uint64_t word = waits_[source / 64];
    waits_[source / 64] = word | bit_of(source);
    order_.push_if((word & bit_of(source)) == 0, source);
  }
  /// Takes the source in front. @pre !empty()
  std::uint32_t pop() {
    const std::uint32_t source = order_.pop();
    waits_[source / 64] &= ~bit_of(source);
    return source;
  }

  /// Has the processor fetch both ends; the engine calls this.
  void prefetch_front() const { order_.prefetch_front(); }

 private:
  static std::uint64_t bit_of(std::uint32_t source) { return std::uint64_t{1} << (source % 64); }

  Fifo<std::uint32_t> order_;
  std::vector<std::uint64_t> waits_;
};

}  // namespace congest
