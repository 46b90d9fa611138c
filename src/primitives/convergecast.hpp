/// @file
/// Sums and maxima over all nodes, by waves up and down the LeaderTree.
#pragma once

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

#include "leader_tree.hpp"

namespace congest {
namespace detail {

/// A node at depth d sends its subtree's value of item μ in round D − d + μ + 1, just as its
/// children's values of that item arrive.
template <class Item, class Source, class Combine>
struct Convergecast {
  /// Its name on the page of a run.
  static constexpr std::string_view title = "convergecast up the leader's tree";
  /// One item's value.
  using Message = Item;

  /// The node program.
  static void step(Node<Message>& node, const LeaderTreeNode& place, Hops tree_depth, Count items,
                   std::vector<Item>& results, auto&&... shares) {
    // @line{11, 2} @line{12, 2}: a node has one round for each item. It counts them from the
    // depth D of the tree, where the paper counts from n.
    const Round first = tree_depth - place.depth + 1;
    if (node.round() < first) {
      node.wake_at(first);
      return;
    }
    const Count index = node.round() - first;
    Item value = Source{}(index, shares...);
    // @line{11, 4-9} @line{12, 4-9}: the children's values of this item arrive now, and are added.
    for (const auto mail : node.inbox()) value = Combine{}(value, mail.message);
    if (node.id() == leader) {
      // @line{11, 10} @line{12, 10}: the leader has the total.
      results.push_back(value);
    } else {
      // @line{11, 3} @line{12, 3}: any other node sends its sum to its parent.
      node.send(place.parent, value);
    }
    if (index + 1 < items) node.wake_at(node.round() + 1);
  }
};

/// Passes the leader's one item down the tree.
template <class Item>
struct Announce {
  /// Its name on the page of a run.
  static constexpr std::string_view title = "announcement down the leader's tree";
  /// The item.
  using Message = Item;

  /// The node program.
  static void step(Node<Message>& node, const LeaderTreeNode& place, const std::vector<Item>& own,
                   typename Bulletin<Item>::Writer heard) {
    if (node.id() != leader && node.inbox().empty()) return;
    const Item& item = node.id() == leader ? own.front() : node.inbox().front().message;
    heard.write(item);
    node.send(place.children, item);
  }
};

}  // namespace detail

/// Combines, for each of `items` indices in turn, the values `source(index, shares...)` of all
/// nodes. The leader ends with the results, and the other nodes with nothing. D + items − 1
/// rounds. @throws std::invalid_argument if there is no item.
/// @param network Where it runs.
/// @param tree The leader's tree of that network.
/// @param items The number of indices.
/// @param source A function without captures that gives a node's value at an index.
/// @param arguments What `source` gets after the index, shared out as by Network::run.
template <class Item, class Combine = std::plus<>, class Source, class... Arguments>
PerNode<std::vector<Item>> convergecast(Network& network, const LeaderTree& tree, Count items,
                                        [[maybe_unused]] Source source, Arguments&&... arguments) {
  static_assert(std::is_empty_v<Source>, "a node program may not capture anything");
  detail::require(items > 0, "a convergecast needs an item");
  auto results = network.per_node<std::vector<Item>>();
  network.run<detail::Convergecast<Item, Source, Combine>>(
      tree.depth + items - 1, tree.nodes, tree.depth, items, results, arguments...);
  return results;
}

/// Tells all nodes the first of the leader's `items`. D rounds.
template <class Item>
Common<Item> announce(Network& network, const LeaderTree& tree,
                      const PerNode<std::vector<Item>>& items) {
  auto heard = network.bulletin<Item>();
  network.run<detail::Announce<Item>>(tree.depth, tree.nodes, items, heard);
  return network.agree(std::move(heard)).map([](const auto& all) { return all.front(); });
}

/// Tells all nodes the sum of their `values`, or what else `Combine` makes of them. 2D rounds.
/// @param network Where it runs.
/// @param tree The leader's tree of that network.
/// @param values Each node's value, which must fit one message.
template <class Combine = std::plus<>, class Item>
Common<Item> combine_all(Network& network, const LeaderTree& tree, const PerNode<Item>& values) {
  const auto own = [](Count, const Item& value) { return value; };
  return announce(network, tree, convergecast<Item, Combine>(network, tree, 1, own, values));
}

/// Tells all nodes the greatest of their `values`. 2D rounds.
template <class Item>
Common<Item> maximum_of_all(Network& network, const LeaderTree& tree, const PerNode<Item>& values) {
  const auto greater = [](const Item& a, const Item& b) { return std::max(a, b); };
  return combine_all<decltype(greater)>(network, tree, values);
}

}  // namespace congest
