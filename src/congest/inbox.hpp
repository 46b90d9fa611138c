/// @file
/// The messages that a node finds at the start of a round.
#pragma once

#include <cstdint>
#include <iterator>

#include "congest/model.hpp"
#include "congest/wiring.hpp"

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
  Inbox(const Message* slots, const detail::Site& site, const std::uint64_t* masks,
        std::uint32_t first_mask)
      : slots_(slots + site.first_slot),
        site_(&site),
        masks_(masks),
        full_(masks[first_mask] & ~detail::Site::listed) {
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
    const Port port = (64 * mask_) + __builtin_ctzll(full_) - 1;
    return {port, slots_[port]};
  }

 private:
  void skip_empty_masks() {
    while (full_ == 0 && mask_ != site_->more_masks) [[unlikely]] {
      full_ = masks_[site_->second_mask + mask_++];
    }
  }

  const Message* slots_;
  const detail::Site* site_;
  const std::uint64_t* masks_;
  std::uint32_t mask_ = 0;
  std::uint64_t full_;
};

}  // namespace congest
