/// @file
/// The pipelined broadcast: any nodes' items, to all nodes.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "convergecast.hpp"
#include "fifo.hpp"
#include "leader_tree.hpp"

namespace congest {

/// A finished broadcast. Each item appears as the hash of its words.
struct BroadcastDone {
  const LeaderTree& tree;                              ///< What it travelled over.
  const PerNode<std::vector<std::uint64_t>>& offered;  ///< What each node put in.
  const std::vector<std::uint64_t>& delivered;         ///< What every node got, in order.
  Round rounds;                                        ///< The count of the items included.
};

/// Watches the broadcasts over a LeaderTree.
class BroadcastObserver {
 public:
  virtual ~BroadcastObserver() = default;
  /// Called after each broadcast.
  virtual void on_broadcast(const BroadcastDone& /*done*/) {}
};

namespace detail {

/// Items climb to the leader, one per link and round, and the leader sends each straight down.
/// It has the i-th by round D + i, so the last of k reaches depth D in round 2D + k − 1.
template <class Item, class Names = Item>
struct Broadcast {
  /// Its name on the page of a run.
  static constexpr std::string_view title = "broadcast over the leader's tree";
  /// One item.
  using Message = Item;
  /// What its words mean.
  static constexpr FieldNames field_names = field_names_of<Names, Item>();

  /// The node program.
  static void step(Node<Message>& node, const LeaderTreeNode& place, Fifo<Item>& climbing,
                   typename Bulletin<Item>::Writer heard) {
    for (const auto [port, item] : node.inbox()) {
      if (port == place.parent) {
        heard.write(item);
        node.send(place.children, item);
      } else {
        climbing.push(item);
      }
    }
    if (climbing.empty()) return;
    const Item item = climbing.pop();
    if (node.id() == leader) {
      heard.write(item);
      node.send(place.children, item);
    } else {
      node.send(place.parent, item);
    }
    if (!climbing.empty()) node.wake_at(node.round() + 1);
  }
};

/// The hash of each item.
template <class Item>
std::vector<std::uint64_t> hash_each(const std::vector<Item>& items) {
  std::vector<std::uint64_t> hashes;
  hashes.reserve(items.size());
  for (const Item& item : items) hashes.push_back(hash_words(0, item));
  return hashes;
}

}  // namespace detail

/// Gives every node the `items` of all nodes, in one order. The items are counted first, so that
/// all know when to stop: 4D + k − 1 rounds for k items, and 2D if there are none. `Names` may
/// be a type whose `field_names` replace those of the item.
/// @establishes{A.1} @establishes{A.2}
/// @param network Where it runs.
/// @param tree The leader's tree of that network.
/// @param items What each node has to say. An item must fit one message.
template <class Item, class Names = Item>
Common<std::vector<Item>> broadcast(Network& network, const LeaderTree& tree,
                                    const PerNode<std::vector<Item>>& items) {
  using Items = std::vector<Item>;
  const Round start = network.own_clock();
  const Count total = *combine_all(
      network, tree,
      network.locally([](NodeView, const Items& own) -> Count { return own.size(); }, items));

  auto heard = network.bulletin<Item>();
  if (total > 0) {
    auto climbing = network.locally([](NodeView, const Items& own) { return Fifo(own); }, items);
    network.run<detail::Broadcast<Item, Names>>((2 * Round{tree.depth}) + total - 1, tree.nodes,
                                                climbing, heard);
  }
  auto all = network.agree(std::move(heard));

  if (tree.observer != nullptr) {
    const auto offered =
        network.locally([](NodeView, const Items& own) { return detail::hash_each(own); }, items);
    tree.observer->on_broadcast(
        {tree, offered, detail::hash_each(*all), network.own_clock() - start});
  }
  return all;
}

/// Names the items of a broadcast of nodes, as in `broadcast<NodeId, NodeItems>`.
struct NodeItems {
  /// What an item means.
  static constexpr FieldNames field_names{FieldName{"node", FieldKind::node}};
};

/// A node and its number.
struct NodeCount {
  NodeId node = no_node;  ///< The sender.
  Count count = 0;        ///< Its number.
  /// What its words mean.
  static constexpr FieldNames field_names{{"node", FieldKind::node}, {"count"}};
};

/// Gives every node the (id, count) of each node that `speaks`, in id order.
/// @param network Where it runs.
/// @param tree The leader's tree of that network.
/// @param counts Each node's number.
/// @param speaks Whether a node takes part.
Common<std::vector<NodeCount>> broadcast_counts(Network& network, const LeaderTree& tree,
                                                const PerNode<Count>& counts,
                                                const PerNode<bool>& speaks);

/// Gives every node the ids of the `members`, in increasing order.
Common<std::vector<NodeId>> broadcast_members(Network& network, const LeaderTree& tree,
                                              const PerNode<bool>& members);

/// Has each node look itself up in a sorted list that all know.
PerNode<bool> mark_members(const Network& network, const std::vector<NodeId>& sorted_members);

/// The first entry with the greatest count. @throws std::invalid_argument if there is no entry.
NodeCount greatest(const std::vector<NodeCount>& counts);

}  // namespace congest
