#include "primitives/leader_tree.hpp"

#include <algorithm>

namespace congest {
namespace {

struct Growth {
  Round joined = 0;  // The round in which the flood arrived.
  Port echoes = 0;
  Hops deepest = 0;
  Round stop = 0;
};

// A message needs no tag. The flood's last one arrives two rounds after a node joins; after
// that, one from a child is an echo and one from the parent brings the depth of the tree.
struct GrowTree {
  static constexpr std::string_view title = "flood and echo";
  struct Message {
    Hops depth;
    NodeId parent;
    static constexpr FieldNames field_names{{"depth"}, {"parent", FieldKind::parent}};
  };

  static void step(Node<Message>& node, LeaderTreeNode& place, Growth& growth,
                   Bulletin<Hops>::Writer tree_depth) {
    if (growth.joined == 0) {
      if (node.id() == leader || !node.inbox().empty()) join(node, place, growth);
      return;
    }
    if (node.round() == growth.stop) {
      node.halt();
      return;
    }
    for (const auto [port, message] : node.inbox()) {
      if (node.round() <= growth.joined + 2) {
        if (message.parent == node.id()) place.children.push_back(port);
      } else if (port == place.parent) {
        spread_depth(node, place, growth, message.depth, tree_depth);
        return;
      } else {
        ++growth.echoes;
        growth.deepest = std::max(growth.deepest, message.depth);
      }
    }
    if (node.round() < growth.joined + 2 || growth.echoes < place.children.size()) return;
    if (node.id() == leader) {
      spread_depth(node, place, growth, growth.deepest, tree_depth);
    } else {
      node.send(place.parent, {growth.deepest, no_node});
    }
  }

  static void join(Node<Message>& node, LeaderTreeNode& place, Growth& growth) {
    NodeId parent = no_node;
    if (node.id() != leader) {
      const auto [port, message] = node.inbox().front();
      place = {port, message.depth + 1, {}};
      parent = node.links()[port].neighbour;
    }
    growth = {.joined = node.round(), .deepest = place.depth};
    node.send_to_all({place.depth, parent});
    node.wake_at(node.round() + 2);
  }

  static void spread_depth(Node<Message>& node, const LeaderTreeNode& place, Growth& growth,
                           Hops depth, Bulletin<Hops>::Writer tree_depth) {
    tree_depth.write(depth);
    node.send(place.children, {depth, no_node});
    growth.stop = node.round() + depth - place.depth;
    if (growth.stop == node.round()) {
      node.halt();
    } else {
      node.wake_at(growth.stop);
    }
  }
};

}  // namespace

LeaderTree build_leader_tree(Network& network) {
  auto nodes = network.per_node<LeaderTreeNode>();
  auto depth = network.bulletin<Hops>();
  network.run_until_halted<GrowTree>(nodes, network.per_node<Growth>(), depth);
  return {std::move(nodes), network.agree(std::move(depth))->front()};
}

}  // namespace congest
