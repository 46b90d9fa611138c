/// @file
/// All that a node program can see and do.
#pragma once

#include <cstdint>
#include <span>

#include "congest/inbox.hpp"
#include "congest/link.hpp"
#include "congest/scheduler.hpp"

namespace congest {

/// One node during one round of a protocol.
template <class Message>
class Node : public NodeView {
 public:
  Node(const Node&) = delete;
  Node& operator=(const Node&) = delete;
  ~Node() = default;

  /// The round, from 1 at the start of the protocol. Every node is stepped in round 1.
  [[nodiscard]] Round round() const { return room_.round(); }
  /// What was sent to this node in the round before.
  [[nodiscard]] Inbox<Message> inbox() const { return room_.inbox_of(site_); }

  /// Sends over one link. @throws ModelViolation if the link has been used in this round.
  void send(Port port, const Message& message) { post(wire_at(port), message, hash(message)); }
  /// Sends over each of `ports`.
  void send(std::span<const Port> ports, const Message& message) {
    const std::uint64_t words = hash(message);
    for (const Port port : ports) post(wire_at(port), message, words);
  }
  /// Sends over every link.
  void send_to_all(const Message& message) {
    const std::uint64_t words = hash(message);
    for (const detail::Wire& wire : wires()) post(wire, message, words);
  }
  /// Sends over every link by which a search in `direction` can leave.
  void send_along(Direction direction, const Message& message) {
    const std::uint64_t words = hash(message);
    for (const detail::Wire& wire : wires()) {
      if (wire.leaves[static_cast<std::size_t>(direction)]) post(wire, message, words);
    }
  }
  /// Whether this node has sent anything in this round.
  [[nodiscard]] bool has_sent() const { return sent_.messages != sent_by_others_; }
  /// Whether it has over this link.
  [[nodiscard]] bool has_sent(Port port) const {
    const detail::Wire& wire = wire_at(port);
    return (room_.departing_[wire.mask] & wire.bit) != 0;
  }

  /// Has this node stepped in a later round even if no mail comes. Earlier alarms stay set.
  void wake_at(Round later) { room_.set_alarm(site_, later); }
  /// Ends a Network::run_until_halted. All nodes must halt in the same round and send nothing in
  /// it, so they have to agree on that round by messages.
  void halt() { room_.halted_ += std::exchange(halted_, true) ? 0 : 1; }

 private:
  friend Network;

  Node(detail::Mailroom<Message>& room, std::uint32_t site, detail::Traffic& sent)
      : NodeView(room.wiring().view(site)),
        room_(room),
        place_(room.sites_[site]),
        site_(site),
        sent_(sent),
        sent_by_others_(sent.messages) {}

  [[nodiscard]] std::uint64_t hash(const Message& message) const {
    return hash_words(room_.round_key_, message);
  }
  [[nodiscard]] std::span<const detail::Wire> wires() const {
    return {room_.wires_ + place_.first_slot, place_.slots};
  }
  [[nodiscard]] const detail::Wire& wire_at(Port port) const {
    if (port >= place_.slots) [[unlikely]] {
      room_.reject(site_, "sent over a link that it does not have");
    }
    return room_.wires_[place_.first_slot + port];
  }
  [[gnu::always_inline]] void post(const detail::Wire& wire, const Message& message,
                                   std::uint64_t words) {
    room_.occupy(wire);
    room_.outgoing()[wire.slot] = message;
    ++sent_.messages;
    sent_.digest += mix(words, wire.key);
  }
  void finish_step() {
    room_.arrived_[site_] = 0;
    if (place_.more_masks != 0) [[unlikely]] {
      std::fill_n(room_.arrived_ + place_.second_mask, place_.more_masks, 0);
    }
  }

  detail::Mailroom<Message>& room_;
  const detail::Site& place_;
  std::uint32_t site_;
  detail::Traffic& sent_;
  Count sent_by_others_;
  bool halted_ = false;
};

}  // namespace congest
