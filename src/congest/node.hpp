/// @file
/// All that a node program can see and do.
#pragma once

#include <cstdint>
#include <span>

#include "inbox.hpp"
#include "link.hpp"
#include "scheduler.hpp"

namespace congest {
namespace detail {

/// The state of a round while its nodes are stepped, with copies of what they need of the Wiring.
struct Shift : RoundState {
  Scheduler& room;    ///< Takes the state back afterwards.
  const Site* sites;  ///< As in Wiring.
  NodeId first;       ///< Likewise.
  NodeId size;        ///< Likewise.
};

}  // namespace detail

/// One node during one round of a protocol.
template <class Message>
class Node : public NodeView {
 public:
  Node(const Node&) = delete;
  Node& operator=(const Node&) = delete;
  ~Node() = default;

  /// The round, from 1 at the start of the protocol. Every node is stepped in round 1.
  [[nodiscard]] Round round() const { return shift_.round; }
  /// What was sent to this node in the round before.
  [[nodiscard]] Inbox<Message> inbox() const { return inbox_; }

  /// Sends over one link. @throws ModelViolation if the link has been used in this round.
  void send(Port port, const Message& message) { post(&port, &port + 1, message); }
  /// Sends over each of `ports`.
  void send(std::span<const Port> ports, const Message& message) {
    post(ports.data(), ports.data() + ports.size(), message);
  }
  /// Sends over every link.
  void send_to_all(const Message& message) {
    post(place_.wires, place_.wires + place_.slots, message);
  }
  /// Sends over every link by which a search in `direction` can leave.
  void send_along(Direction direction, const Message& message) {
    const auto wires = shift_.room.wiring().leaving[static_cast<std::size_t>(direction)][site_];
    post(wires.data(), wires.data() + wires.size(), message);
  }
  /// Whether this node has sent anything in this round.
  [[nodiscard]] bool has_sent() const { return shift_.outbox_end != outbox_before_; }
  /// Whether it has over this link.
  [[nodiscard]] bool has_sent(Port port) const {
    const detail::Wire& wire = wire_at(port);
    return shift_.departing[wire.site].latest == wire.port;
  }

  /// Has this node stepped in a later round even if no mail comes. Earlier alarms stay set.
  void wake_at(Round later) {
    if (later == round() + 1) {
      shift_.wake(site_);
    } else if (later > round()) {
      shift_.room.alarms_.set(later, site_);
    } else {
      shift_.room.reject(site_, "set an alarm in the past");
    }
  }
  /// Ends a Network::run_until_halted. All nodes must halt in the same round and send nothing in
  /// it, so they have to agree on that round by messages.
  void halt() { shift_.room.halted_ += std::exchange(halted_, true) ? 0 : 1; }

 private:
  friend Network;

  Node(detail::Shift& shift, std::uint32_t site)
      : NodeView(shift.first + site, shift.size, shift.sites[site].links()),
        shift_(shift),
        place_(shift.sites[site]),
        site_(site),
        inbox_(shift.arrived[site].mail<Message>()),
        outbox_before_(shift.outbox_end) {
    shift.arrived[site].clear();
  }

  static const detail::Wire& wire_at(const detail::Wire& wire) { return wire; }
  [[nodiscard]] const detail::Wire& wire_at(Port port) const {
    if (port >= place_.slots) [[unlikely]] {
      shift_.room.reject(site_, "sent over a link that it does not have");
    }
    return place_.wires[port];
  }
  // Over a range of ports or wires.
  template <class Way>
  void post(const Way* link, const Way* end, const Message& message) {
    if (link == end) return;
    const std::uint64_t words = hash_words(shift_.key, message);
    auto* stored = static_cast<Message*>(shift_.outbox_end);
    *stored = message;
    do {
      const detail::Wire& wire = wire_at(*link);
      shift_.traffic.digest += mix(words, wire.key);
      ++shift_.traffic.messages;
      shift_.room.occupy(shift_, wire);
    } while (++link != end);
    shift_.outbox_end = stored + 1;
  }

  detail::Shift& shift_;
  const detail::Site& place_;
  std::uint32_t site_;
  Inbox<Message> inbox_;
  const void* outbox_before_;
  bool halted_ = false;
};

}  // namespace congest
