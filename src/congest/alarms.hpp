/// @file
/// The timers of sleeping nodes.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <vector>

#include "model.hpp"

namespace congest::detail {

/// Later than every round.
inline constexpr Round never = std::numeric_limits<Round>::max();

/// A timing wheel: setting and ringing an alarm take constant time, and idle rounds are skipped
/// 64 at a time. An alarm more than one turn ahead waits in its bucket for the right turn.
class Alarms {
 public:
  /// A wheel of at least `span` buckets, allocated when the first alarm is set.
  explicit Alarms(Round span) : buckets_(std::bit_ceil(std::max<Round>(span, 64))) {}

  /// Sets an alarm for `site`.
  void set(Round round, std::uint32_t site) {
    if (free_ == none) grow();
    const std::uint32_t entry = free_;
    const Round bucket = round & (buckets_ - 1);
    free_ = entries_[entry].next;
    entries_[entry] = {round, site, heads_[bucket]};
    heads_[bucket] = entry;
    occupied_[bucket / 64] |= std::uint64_t{1} << (bucket % 64);
    ++pending_;
  }

  /// A round after `now` before which no alarm rings; `never` if none is set.
  [[nodiscard]] Round next_after(Round now) const {
    if (pending_ == 0) return never;
    for (Round round = now + 1;; round = (round | 63U) + 1) {
      const std::uint64_t ahead = occupied_[(round & (buckets_ - 1)) / 64] >> (round % 64);
      if (ahead != 0) return round + std::countr_zero(ahead);
    }
  }

  /// Removes the alarms of `round` and calls `wake` with their sites.
  template <class Wake>
  void ring(Round round, const Wake& wake) {
    if (pending_ == 0) return;
    const Round bucket = round & (buckets_ - 1);
    for (std::uint32_t* link = &heads_[bucket]; *link != none;) {
      const std::uint32_t index = *link;
      Entry& entry = entries_[index];
      if (entry.round != round) {
        link = &entry.next;
        continue;
      }
      wake(entry.site);
      *link = entry.next;
      entry.next = free_;
      free_ = index;
      --pending_;
    }
    if (heads_[bucket] == none) occupied_[bucket / 64] &= ~(std::uint64_t{1} << (bucket % 64));
  }

 private:
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  struct Entry {
    Round round = 0;
    std::uint32_t site = 0;
    std::uint32_t next = none;
  };

  [[gnu::noinline]] void grow() {
    if (heads_.empty()) {
      heads_.assign(buckets_, none);
      occupied_.assign(buckets_ / 64, 0);
    }
    free_ = static_cast<std::uint32_t>(entries_.size());
    entries_.resize(std::max<std::size_t>(16, 2 * entries_.size()));
    for (std::uint32_t i = free_; i + 1 < entries_.size(); ++i) entries_[i].next = i + 1;
  }

  Round buckets_;
  std::vector<std::uint32_t> heads_;
  std::vector<std::uint64_t> occupied_;
  std::vector<Entry> entries_;
  std::uint32_t free_ = none;
  std::uint32_t pending_ = 0;
};

}  // namespace congest::detail
