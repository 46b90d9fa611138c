/// @file
/// All that a node program can see and do.
#pragma once

#include <cstdint>
#include <span>

#include "congest/inbox.hpp"
#include "congest/link.hpp"
#include "congest/scheduler.hpp"

namespace congest {

class Network;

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
  [[nodiscard]] Inbox<Message> inbox() const {
    return {room_.inboxes() + place_.first_slot, room_.arrived() + place_.first_mask, place_.masks};
  }

  /// Sends over one link. @throws ModelViolation if the link has been used in this round.
  void send(Port port, const Message& message) { post(checked(port), message, hash(message)); }
  /// Sends over each of `ports`.
  void send(std::span<const Port> ports, const Message& message) {
    const std::uint64_t words = hash(message);
    for (const Port port : ports) post(checked(port), message, words);
  }
  /// Sends over every link.
  void send_to_all(const Message& message) {
    const std::uint64_t words = hash(message);
    for (Port port = 0; port < degree(); ++port) post(port, message, words);
  }
  /// Sends over every link by which a search in `direction` can leave.
  void send_along(Direction direction, const Message& message) {
    const std::uint64_t words = hash(message);
    for (Port port = 0; port < degree(); ++port) {
      if (links()[port].leaving(direction)) post(port, message, words);
    }
  }

  /// Has this node stepped in a later round even if no mail comes. Earlier alarms stay set.
  void wake_at(Round later) { room_.set_alarm(site_, later); }
  /// Ends a Network::run_until_halted. All nodes must halt in the same round and send nothing in
  /// it, so they have to agree on that round by messages.
  void halt() { halted_ = true; }

 private:
  friend Network;

  Node(detail::Mailroom<Message>& room, std::uint32_t site)
      : NodeView(room.wiring().view(site)),
        room_(room),
        place_(room.wiring().sites[site]),
        wires_(room.wiring().wires.data() + place_.first_slot),
        site_(site) {}

  [[nodiscard]] std::uint64_t hash(const Message& message) const {
    return hash_words(room_.round_key(), message);
  }
  [[nodiscard]] Port checked(Port port) const {
    if (port >= degree()) [[unlikely]] {
      room_.reject(site_, "sent over a link that it does not have");
    }
    return port;
  }
  [[gnu::always_inline]] void post(Port port, const Message& message, std::uint64_t words) {
    const detail::Wire& wire = wires_[port];
    room_.occupy(wire);
    room_.outgoing()[wire.slot] = message;
    ++sent_.messages;
    sent_.digest += mix(words, wire.key);
  }
  void finish_step() {
    std::uint64_t* masks = room_.arrived() + place_.first_mask;
    masks[0] = 0;
    if (place_.masks > 1) [[unlikely]] {
      std::fill_n(masks, place_.masks, 0);
    }
    room_.account(sent_, halted_);
  }

  detail::Mailroom<Message>& room_;
  detail::Site place_;
  const detail::Wire* wires_;
  std::uint32_t site_;
  detail::Traffic sent_;
  bool halted_ = false;
};

}  // namespace congest
