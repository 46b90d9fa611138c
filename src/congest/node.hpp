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

/// The state of a round while its nodes are stepped, with copies of what they need of the Topology.
struct RoundContext : RoundState {
  Scheduler& scheduler;  ///< Takes the state back afterwards.
  const Site* sites;     ///< The sites of this process.
  NodeId first;          ///< The first node of this process.
  NodeId size;           ///< The number of nodes, n.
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
  [[nodiscard]] Round round() const { return context_.round; }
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
    post(place_.channels, place_.channels + place_.slots, message);
  }
  /// Sends over every link by which a search in `direction` can leave.
  void send_along(Direction direction, const Message& message) {
    const auto ports =
        context_.scheduler.topology().leaving[static_cast<std::size_t>(direction)][site_];
    if (ports.size() == place_.slots) {
      send_to_all(message);
    } else {
      send(ports, message);
    }
  }
  /// Whether this node has sent anything in this round.
  [[nodiscard]] bool has_sent() const { return context_.outbox_end != outbox_before_; }
  /// Whether this node has sent over one link in this round.
  [[nodiscard]] bool has_sent(Port port) const {
    const detail::Channel& channel = channel_at(port);
    return context_.departing[channel.site].latest == channel.port;
  }

  /// Has this node stepped in a later round even if no mail comes. Earlier alarms stay set.
  void wake_at(Round later) {
    if (later == round() + 1) {
      context_.wake(site_);
    } else if (later > round()) {
      context_.scheduler.alarms_.set(later, site_);
    } else {
      context_.scheduler.reject(site_, "set an alarm in the past");
    }
  }
  /// Ends a Network::run_until_halted. All nodes must halt in the same round and send nothing in
  /// it, so they have to agree on that round by messages.
  void halt() { context_.scheduler.halted_ += std::exchange(halted_, true) ? 0 : 1; }

 private:
  friend Network;

  Node(detail::RoundContext& context, std::uint32_t site)
      : NodeView(context.first + site, context.size, context.sites[site].links()),
        context_(context),
        place_(context.sites[site]),
        site_(site),
        inbox_(context.arrived[site].mail<Message>()),
        outbox_before_(context.outbox_end) {
    context.arrived[site].clear();
  }

  static const detail::Channel& channel_at(const detail::Channel& channel) { return channel; }
  [[nodiscard]] const detail::Channel& channel_at(Port port) const {
    if (port >= place_.slots) [[unlikely]] {
      context_.scheduler.reject(site_, "sent over a link that it does not have");
    }
    return place_.channels[port];
  }
  // Over a range of ports or channels.
  template <class Way>
  void post(const Way* link, const Way* end, const Message& message) {
    if (link == end) return;
    if (detail::seldom((detail::union_of_words(message) & context_.wide_bits) != 0)) {
      context_.wide_bits = context_.scheduler.measure(site_, message);
    }
    const std::uint64_t words = hash_words(context_.key, message);
    auto* stored = static_cast<Message*>(context_.outbox_end);
    *stored = message;
    do {
      const detail::Channel& channel = channel_at(*link);
      context_.traffic.digest += mix(words, channel.key);
      ++context_.traffic.messages;
      ++channel.messages;
      context_.scheduler.occupy(context_, channel);
    } while (++link != end);
    context_.outbox_end = stored + 1;
  }

  detail::RoundContext& context_;
  const detail::Site& place_;
  std::uint32_t site_;
  Inbox<Message> inbox_;
  const void* outbox_before_;
  bool halted_ = false;
};

}  // namespace congest
