/// @file
/// The messages that a node finds at the start of a round.
#pragma once

#include <iterator>

#include "model.hpp"

namespace congest {

/// A message, and the link that it came over.
template <class Message>
struct Mail {
  Port port;               ///< The link.
  const Message& message;  ///< Valid until the step ends.
};

namespace detail {

/// Tells a receiver of one message. What a node sends over several links is stored only once.
struct Slot {
  const void* message;  ///< In the outbox of the round before.
  Port port;            ///< The link, as the receiver numbers it.
};

}  // namespace detail

/// A range of Mail in the order of the senders' ids, whatever order they were stepped in.
template <class Message>
class Inbox {
 public:
  /// @cond
  Inbox(const detail::Slot* first, const detail::Slot* end) : next_(first), end_(end) {}
  [[nodiscard]] Inbox begin() const { return *this; }
  [[nodiscard]] std::default_sentinel_t end() const { return {}; }
  bool operator==(std::default_sentinel_t) const { return empty(); }
  Mail<Message> operator*() const { return front(); }
  Inbox& operator++() {
    ++next_;
    return *this;
  }
  /// @endcond

  /// Whether nothing arrived.
  [[nodiscard]] bool empty() const { return next_ == end_; }
  /// The mail from the smallest id. @throws std::invalid_argument if there is none.
  [[nodiscard]] Mail<Message> front() const {
    detail::require(!empty(), "the inbox is empty");
    return {next_->port, *static_cast<const Message*>(next_->message)};
  }

 private:
  const detail::Slot* next_;
  const detail::Slot* end_;
};

}  // namespace congest
