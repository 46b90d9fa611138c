/// @file
/// What a node does with parcels, whichever schedule picks the next one.
#pragma once

#include <cstdint>
#include <vector>

#include "blocker_queues.hpp"
#include "events.hpp"

namespace congest {

/// A node's state while parcels travel up the cut in-trees.
struct Courier {
  BlockerQueues queues;               ///< What waits here.
  std::vector<Port> parents;          ///< By blocker; none at the root and outside the tree.
  std::vector<std::uint32_t> unsent;  ///< By blocker: the parcels that have yet to leave here.
  TreeIndex pointer = 0;              ///< Where the round robin looks next.

  /// Queues the mail, but for what is addressed to this node, which goes into `labels`.
  void take_in(const auto& node, std::vector<Label>& labels) {
    for (const auto [port, parcel] : node.inbox()) {
      if (parents[parcel.tree] == no_port) {
        labels[parcel.source] = parcel.label;
      } else {
        queues.push(parcel);
      }
    }
  }

  /// Sends the next parcel for a blocker to the parent in its tree. @pre One waits.
  void forward(auto& node, TreeIndex tree) {
    node.send(parents[tree], queues.pop(tree));
    --unsent[tree];
  }

  /// One round of Algorithm 9: serves the next blocker, in cyclic order, that has a parcel waiting.
  void forward_in_turn(auto& node) {
    if (queues.empty()) return;
    const TreeIndex tree = queues.next_waiting(pointer);
    forward(node, tree);
    pointer = tree + 1;
    if (!queues.empty()) node.wake_at(node.round() + 1);
  }

  /// Fetches what take_in() and forward_in_turn() need; see Network.
  void look_ahead(auto fetch, const auto& inbox, const std::vector<Label>& labels) const {
    for (const auto [port, parcel] : inbox) {
      fetch(parents[parcel.tree]);
      queues.look_ahead_of_push(fetch, parcel.tree);
      if (!labels.empty()) fetch(labels[parcel.source]);
    }
    if (queues.empty()) return;
    const TreeIndex tree = queues.next_waiting(pointer);
    fetch(parents[tree], unsent[tree]);
    queues.look_ahead_of_pop(fetch, tree);
  }
};

}  // namespace congest
