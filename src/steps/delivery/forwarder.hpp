/// @file
/// What a node does with messages, whichever schedule picks the next one.
#pragma once

#include <cstdint>
#include <vector>

#include "../../primitives/cyclic_queues.hpp"
#include "events.hpp"

namespace congest {

/// δ(x, c) on its way from the source x to the blocker c.
struct LabelMessage {
  TreeIndex tree = 0;  ///< c, by its position in Q.
  NodeId source = 0;   ///< x
  Label label;         ///< δ(x, c)
  /// What its words mean.
  static constexpr FieldNames field_names{
      {"for blocker", FieldKind::source}, {"from", FieldKind::node}, distance_field, hops_field};
};

/// A node's state while messages travel up the cut in-trees.
struct Forwarder {
  CyclicQueues<LabelMessage> queues;  ///< What waits here.
  std::vector<Port> parents;          ///< By blocker; none at the root and outside the tree.
  std::vector<std::uint32_t> unsent;  ///< By blocker: the messages that have yet to leave here.
  TreeIndex pointer = 0;              ///< Where the round robin looks next.

  /// Queues the mail, but for what is addressed to this node, which goes into `labels`.
  void take_in(const auto& node, std::vector<Label>& labels) {
    for (const auto [port, message] : node.inbox()) {
      if (parents[message.tree] == no_port) {
        labels[message.source] = message.label;
      } else {
        queues.push(message);
      }
    }
  }

  /// Sends the next message for a blocker to the parent in its tree.
  /// @pre A message waits for that blocker.
  void forward(auto& node, TreeIndex tree) {
    node.send(parents[tree], queues.pop(tree));
    --unsent[tree];
  }

  /// One round of the round robin: serves the next blocker, in cyclic order, that has a message
  /// waiting.
  void forward_in_turn(auto& node) {
    // @line{9, 9}: forward a message for the next blocker in turn. A blocker for which nothing
    // waits is skipped (erratum E5).
    if (queues.empty()) return;
    const TreeIndex tree = queues.next_waiting(pointer);
    forward(node, tree);
    pointer = tree + 1;
    if (!queues.empty()) node.wake_at(node.round() + 1);
  }
};

}  // namespace congest
