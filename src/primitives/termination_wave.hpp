/// @file
/// Runs a protocol until it falls quiet, and has the nodes find that out by messages.
///
/// Rounds are grouped into epochs. Each node keeps the latest epoch in which it knows that data
/// was sent, and floods every rise over the leader's tree. Data has the right of way: it says by
/// itself that its sender was busy just now, which is more than the wave could. News crosses the
/// tree in 2D rounds, so a node that hears of no later epoch in that time knows that there is
/// none, and all nodes know it in the same round.
///
/// A message of the wave is the only one with a tag: `no_node` in its first word.
#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <tuple>
#include <utility>
#include <vector>

#include "leader_tree.hpp"

namespace congest {

/// The rounds of an epoch. The wave takes each link of the tree at most once per epoch and way.
inline constexpr Round epoch_rounds = 16;

namespace detail {

/// Whether a message belongs to the wave. Its second field is then an epoch.
template <class Message>
bool is_wave(const Message& message) {
  return std::get<0>(fields(message)) == no_node;
}

/// An Inbox without the wave's messages.
template <class Message>
class DataInbox {
 public:
  /// @cond
  explicit DataInbox(Inbox<Message> all) : rest_(all) { skip_waves(); }
  [[nodiscard]] DataInbox begin() const { return *this; }
  [[nodiscard]] std::default_sentinel_t end() const { return {}; }
  bool operator==(std::default_sentinel_t) const { return rest_.empty(); }
  Mail<Message> operator*() const { return rest_.front(); }
  DataInbox& operator++() {
    ++rest_;
    skip_waves();
    return *this;
  }
  /// @endcond

 private:
  void skip_waves() {
    while (!rest_.empty() && is_wave(rest_.front().message)) ++rest_;
  }

  Inbox<Message> rest_;
};

}  // namespace detail

/// A Node as a protocol under run_until_quiet() sees it: the wave is hidden.
template <class Message>
class DataNode : public NodeView {
 public:
  /// Shows `node` without the wave.
  explicit DataNode(Node<Message>& node) : NodeView(node), node_(node) {}

  /// The round, from 1 at the start of the protocol.
  [[nodiscard]] Round round() const { return node_.round(); }
  /// The data that was sent to this node in the round before.
  [[nodiscard]] auto inbox() const { return detail::DataInbox<Message>(node_.inbox()); }
  /// Sends over one link.
  void send(Port port, const Message& message) { node_.send(port, message); }
  /// Sends over every link.
  void send_to_all(const Message& message) { node_.send_to_all(message); }
  /// Sends over every link by which a search in `direction` can leave.
  void send_along(Direction direction, const Message& message) {
    node_.send_along(direction, message);
  }
  /// Has this node stepped in a later round even if no mail comes.
  void wake_at(Round later) { node_.wake_at(later); }

 private:
  Node<Message>& node_;
};

namespace detail {

/// The protocol of run_until_quiet(): the given one, and the wave on the links that it leaves free.
template <class Protocol>
struct UntilQuiet {
  /// Data, or the wave.
  using Message = typename Protocol::Message;
  /// That of the given protocol.
  static constexpr std::string_view title = title_of<Protocol>();
  /// What the words of the data mean.
  static constexpr FieldNames field_names = field_names_of<Protocol, Message>();
  /// See ProtocolDescription.
  static constexpr bool has_termination_wave = true;

  /// The epoch that a round lies in.
  static std::uint32_t epoch_of(Round round) {
    return static_cast<std::uint32_t>((round + epoch_rounds - 1) / epoch_rounds);
  }

  /// The node program. `epoch` is the latest with data, from 1.
  static void step(Node<Message>& node, const LeaderTreeNode& place, Hops tree_depth,
                   std::uint32_t& epoch, Bulletin<std::uint32_t>::Writer epochs, auto&&... shares) {
    const std::uint32_t known = epoch;
    for (const auto [port, message] : node.inbox()) {
      const auto heard =
          is_wave(message) ? std::get<1>(fields(message)) : epoch_of(node.round() - 1);
      epoch = std::max(epoch, heard);
    }
    DataNode<Message> data_node(node);
    Protocol::step(data_node, shares...);
    if (node.has_sent()) epoch = epoch_of(node.round());

    if (epoch != known) spread(node, place, epoch);
    const Round stop = (epoch * epoch_rounds) + (2 * Round{tree_depth}) + 1;
    if (node.round() == stop) {
      epochs.write(epoch);
      node.halt();
    } else if (epoch != known || node.round() == 1) {
      node.wake_at(stop);
    }
  }

  /// Tells the neighbours in the tree that get no data in this round.
  static void spread(Node<Message>& node, const LeaderTreeNode& place, std::uint32_t epoch) {
    const auto tell = [&](Port port) {
      if (!node.has_sent(port)) node.send(port, {no_node, epoch});
    };
    if (place.parent != no_port) tell(place.parent);
    for (const Port child : place.children) tell(child);
  }
};

}  // namespace detail

/// Runs a protocol whose step takes a DataNode, and tells all nodes whether it sent anything. If
/// it last sends in round L, this takes L rounded up to whole epochs, plus 2D rounds.
///
/// The protocol has to keep three rules. A message starts with two 32-bit fields, and the first is
/// never `no_node`. Once a round has passed in which no node sends, none ever does. A step without
/// mail or work does nothing.
template <class Protocol, class... Arguments>
Common<bool> run_until_quiet(Network& network, const LeaderTree& tree, Arguments&&... arguments) {
  auto epochs = network.bulletin<std::uint32_t>();
  network.run_until_halted<detail::UntilQuiet<Protocol>>(
      tree.nodes, tree.depth, network.per_node<std::uint32_t>(), epochs, arguments...);
  return network.agree(std::move(epochs)).map([](const auto& last) { return last.front() > 0; });
}

}  // namespace congest
