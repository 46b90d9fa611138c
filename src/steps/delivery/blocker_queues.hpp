/// @file
/// The messages that wait at one node during the round robin.
#pragma once

#include <bit>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "../../primitives/forest.hpp"

namespace congest {

/// δ(x, c) on its way from the source x to the blocker c.
struct Parcel {
  TreeIndex tree = 0;  ///< c, by its position in Q.
  NodeId source = 0;   ///< x
  Label label;         ///< δ(x, c)
};

/// One first-in, first-out queue per blocker. They share one pool, so memory follows the number
/// of parcels that wait at once.
class BlockerQueues {
 public:
  /// Empty queues.
  explicit BlockerQueues(std::size_t blockers)
      : queues_(blockers), occupied_((blockers + 63) / 64) {}

  /// Whether nothing waits for any blocker.
  [[nodiscard]] bool empty() const { return waiting_ == 0; }
  /// Whether nothing waits for this one.
  [[nodiscard]] bool empty(TreeIndex tree) const { return queues_[tree].head == none; }

  /// The first blocker at or cyclically after `start` for which a parcel waits. @pre !empty()
  [[nodiscard]] TreeIndex next_waiting(TreeIndex start) const {
    for (TreeIndex tree = start;; tree = (tree | 63U) + 1) {
      if (tree >= queues_.size()) tree = 0;
      const std::uint64_t ahead = occupied_[tree / 64] >> (tree % 64);
      if (ahead != 0) return tree + std::countr_zero(ahead);
    }
  }

  /// Adds a parcel at the back of its blocker's queue.
  void push(const Parcel& parcel) {
    if (free_ == none) {
      free_ = static_cast<std::uint32_t>(pool_.size());
      pool_.emplace_back();
    }
    const std::uint32_t entry = std::exchange(free_, pool_[free_].next);
    pool_[entry] = {parcel, none};
    Ends& queue = queues_[parcel.tree];
    (queue.head == none ? queue.head : pool_[queue.tail].next) = entry;
    queue.tail = entry;
    occupied_[parcel.tree / 64] |= std::uint64_t{1} << (parcel.tree % 64);
    ++waiting_;
  }

  /// Takes the parcel in front. @pre !empty(tree)
  Parcel pop(TreeIndex tree) {
    const std::uint32_t entry = queues_[tree].head;
    queues_[tree].head = std::exchange(pool_[entry].next, free_);
    free_ = entry;
    if (empty(tree)) occupied_[tree / 64] &= ~(std::uint64_t{1} << (tree % 64));
    --waiting_;
    return std::move(pool_[entry].parcel);
  }
  /// Fetches what push() needs; see Network.
  void look_ahead_of_push(auto fetch, TreeIndex tree) const { fetch(queues_[tree]); }
  /// Fetches what pop() needs. @pre !empty(tree)
  void look_ahead_of_pop(auto fetch, TreeIndex tree) const { fetch(pool_[queues_[tree].head]); }

 private:
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  struct Entry {
    Parcel parcel;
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
