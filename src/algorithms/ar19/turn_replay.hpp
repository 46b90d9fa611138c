/// @file
/// Replays the rounds in which a node sent its best labels, forwards or backwards.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "../../congest/link.hpp"

namespace congest::rivals {

/// The turns that a node has yet to take, one for each tree.
class TurnReplay {
 public:
  /// Replays a node's `turns`, which are 0 where it has none. With a `mirror`, a turn t becomes
  /// mirror − t.
  static TurnReplay of(NodeView, const std::vector<Round>& turns, Round mirror) {
    TurnReplay replay;
    replay.later_.emplace_back();
    for (NodeId tree = 0; tree < turns.size(); ++tree) {
      if (turns[tree] == 0) continue;
      replay.later_.push_back({mirror == 0 ? turns[tree] : mirror - turns[tree], tree});
    }
    std::ranges::sort(replay.later_.begin() + 1, replay.later_.end(), std::greater{}, &Turn::round);
    replay.move_on();
    return replay;
  }

  /// The tree whose turn it is, if any. Has the node woken for the next.
  std::optional<NodeId> take_turn(auto& node) {
    std::optional<NodeId> tree;
    if (next_.round == node.round()) tree = move_on();
    if (next_.round != 0 && (tree || node.round() == 1)) node.wake_at(next_.round);
    return tree;
  }

 private:
  struct Turn {
    Round round = 0;
    NodeId tree = no_node;
  };

  NodeId move_on() {
    const Turn over = std::exchange(next_, later_.back());
    later_.pop_back();
    return over.tree;
  }

  Turn next_;                // The turn that comes next.
  std::vector<Turn> later_;  // The later ones, backwards from an empty one.
};

}  // namespace congest::rivals
