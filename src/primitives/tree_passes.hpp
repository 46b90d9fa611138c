/// @file
/// Passes over a Forest, one tree after another. Each takes h rounds per tree, in which a node
/// speaks in the round that its depth gives it.
#pragma once

#include <cassert>
#include <cstdint>
#include <optional>

#include "forest.hpp"

namespace congest {

/// A number on its way along an edge of a tree.
struct TreeMessage {
  TreeIndex tree = 0;       ///< The tree.
  std::uint32_t value = 0;  ///< The number.
  /// What its words mean.
  static constexpr FieldNames field_names{tree_field, {"value"}};
};

/// How far a node has got through its places; a pass meets them in order.
struct PassCursor {
  std::uint32_t mail = 0;   ///< The place of the latest mail.
  std::uint32_t start = 0;  ///< The next place at which the node speaks unprompted.
  Round alarm = 0;          ///< The round in which it does.

  /// Moves on to the place in `tree`. @pre The tree contains this node.
  std::uint32_t seek(const Memberships& trees, TreeIndex tree) {
    assert(mail < trees.places.size() && tree <= trees.places.back().tree);
    while (trees.places[mail].tree != tree) ++mail;
    return mail;
  }
};

/// The part of a step in which a node speaks unprompted. It calls `speak(index)` in round
/// `turn(place)` for each place that `wants(index)` to, and sleeps in between.
/// @pre Turns do not decrease from one place to the next.
template <class Message>
void take_turns(Node<Message>& node, const Memberships& trees, PassCursor& cursor,
                const auto& wants, const auto& turn, const auto& speak) {
  if (node.round() < cursor.alarm) return;
  for (; cursor.start < trees.places.size(); ++cursor.start) {
    if (!wants(cursor.start)) continue;
    cursor.alarm = turn(trees.places[cursor.start]);
    assert(cursor.alarm >= node.round());
    if (cursor.alarm > node.round()) {
      node.wake_at(cursor.alarm);
      return;
    }
    speak(cursor.start);
  }
}

/// Replaces each value by the sum over its subtree. A sum of zero is not sent.
void sum_up(Network& network, const Forest& forest, PerNode<PlaceValues>& values);

namespace detail {

/// The protocol of pass_down().
template <class Rule>
struct PassDown {
  /// Its name on the page of a run.
  static constexpr std::string_view title = "pass down the trees";
  /// What a node tells its children.
  using Message = TreeMessage;
  /// What its words mean, if the rule says so.
  static constexpr FieldNames field_names = field_names_of<Rule, Message>();

  /// The node program.
  static void step(Node<Message>& node, const Memberships& trees, Hops height, PassCursor& cursor,
                   auto&&... shares) {
    const auto visit = [&](std::uint32_t index, std::uint32_t from_parent) {
      const Place& place = trees.places[index];
      if (const auto value = Rule::visit(place, index, from_parent, shares...)) {
        node.send(trees.children(index), {place.tree, *value});
      }
    };
    for (const auto mail : node.inbox()) {
      visit(cursor.seek(trees, mail.message.tree), mail.message.value);
    }
    take_turns(
        node, trees, cursor,
        [&](std::uint32_t index) { return Rule::starts(trees.places[index], index, shares...); },
        [&](const Place& place) { return (Round{place.tree} * height) + place.depth + 1; },
        [&](std::uint32_t index) { visit(index, 0); });
  }
};

}  // namespace detail

/// Sends numbers from parents to children. `Rule::visit(place, index, number, shares...)` is
/// called where a number arrives, and with 0 where `Rule::starts(place, index, shares...)`. What
/// it returns, if anything, goes to the children.
template <class Rule, class... Arguments>
void pass_down(Network& network, const Forest& forest, Arguments&&... arguments) {
  const SourceScope scope(network, forest.roots);
  network.run<detail::PassDown<Rule>>(forest.pass_rounds(), forest.nodes, forest.height,
                                      network.per_node<PassCursor>(), arguments...);
}

}  // namespace congest
