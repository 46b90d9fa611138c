/// @file
/// The messages that a node finds at the start of a round.
#pragma once

#include <bit>
#include <cstdint>
#include <iterator>

#include "congest/model.hpp"

namespace congest {

/// A message, and the link that it came over.
template <class Message>
struct Mail {
  Port port;               ///< The link.
  const Message& message;  ///< Valid until the step ends.
};

/// A range of Mail in the order of the senders' ids, whatever order they were stepped in.
template <class Message>
class Inbox {
 public:
  /// @cond
  Inbox(const Message* slots, const std::uint64_t* masks, std::uint32_t mask_count)
      : slots_(slots), masks_(masks), last_(mask_count - 1), full_(*masks) {
    skip_empty_masks();
  }
  [[nodiscard]] Inbox begin() const { return *this; }
  [[nodiscard]] std::default_sentinel_t end() const { return {}; }
  bool operator==(std::default_sentinel_t) const { return empty(); }
  Mail<Message> operator*() const { return front(); }
  Inbox& operator++() {
    full_ &= full_ - 1;
    skip_empty_masks();
    return *this;
  }
  /// @endcond

  /// Whether nothing arrived.
  [[nodiscard]] bool empty() const { return full_ == 0; }
  /// The mail from the smallest id. @pre !empty()
  [[nodiscard]] Mail<Message> front() const {
    const Port port = (64 * mask_) + std::countr_zero(full_);
    return {port, slots_[port]};
  }

 private:
  void skip_empty_masks() {
    while (full_ == 0 && mask_ != last_) full_ = masks_[++mask_];
  }

  const Message* slots_;
  const std::uint64_t* masks_;
  std::uint32_t mask_ = 0;
  std::uint32_t last_;
  std::uint64_t full_;
};

}  // namespace congest
