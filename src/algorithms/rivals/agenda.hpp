/// @file
/// Replays the rounds in which a node sent its best labels, forwards or backwards.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "../../congest/link.hpp"

namespace congest::rivals {

/// The turns that a node has yet to take, one for each tree.
class Agenda {
 public:
  /// From what Lists has at a node. With a `mirror`, a turn t becomes mirror − t.
  static Agenda of(NodeView, const std::vector<NodeId>& in_turn, const std::vector<Round>& turns,
                   Round mirror) {
    Agenda agenda;
    agenda.later_.reserve(in_turn.size() + 1);
    agenda.later_.emplace_back();
    for (const NodeId tree : in_turn) {
      agenda.later_.push_back({mirror == 0 ? turns[tree] : mirror - turns[tree], tree});
    }
    if (mirror != 0) std::reverse(agenda.later_.begin() + 1, agenda.later_.end());
    agenda.move_on();
    return agenda;
  }

  /// The tree whose turn it is, if any. Has the node woken for the next.
  std::optional<NodeId> take_turn(auto& node) {
    std::optional<NodeId> tree;
    if (next_.round == node.round()) tree = move_on();
    if (next_.round != 0 && (tree || node.round() == 1)) node.wake_at(next_.round);
    return tree;
  }
  /// If it is a tree's turn, fetches its element of each of the `tables`; see Network.
  void look_ahead(auto fetch, const auto&... tables) const {
    if (next_.round == fetch.round) fetch(later_.back(), tables[next_.tree]...);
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

  Turn next_;                // Apart, as most steps need no other.
  std::vector<Turn> later_;  // Backwards, from an empty one.
};

}  // namespace congest::rivals
