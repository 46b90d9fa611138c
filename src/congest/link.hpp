/// @file
/// What a node knows before any message: n, its id and its links.
#pragma once

#include <optional>
#include <span>

#include "../graph/label.hpp"
#include "model.hpp"

namespace congest {

/// Which way arcs are followed.
enum class Direction : bool {
  out,  ///< Forwards: paths that start at a root.
  in,   ///< Backwards: paths that end at a root.
};

/// A node's connection to a neighbour. It carries messages both ways, whichever arcs it has.
struct Link {
  NodeId neighbour = no_node;  ///< The node at the other end.
  std::optional<Weight> out;   ///< The weight of the arc to the neighbour, if there is one.
  std::optional<Weight> in;    ///< The weight of the arc from the neighbour, if there is one.

  /// The arc by which a search in `direction` leaves over this link.
  [[nodiscard]] const std::optional<Weight>& leaving(Direction direction) const {
    return direction == Direction::out ? out : in;
  }
  /// The arc by which a search in `direction` arrives over this link.
  [[nodiscard]] const std::optional<Weight>& arriving(Direction direction) const {
    return direction == Direction::out ? in : out;
  }
};

/// A node as a local computation sees it.
class NodeView {
 public:
  /// The node `id` of a network of `size` nodes.
  NodeView(NodeId id, NodeId size, std::span<const Link> links)
      : id_(id), size_(size), links_(links) {}

  /// The node's id.
  [[nodiscard]] NodeId id() const { return id_; }
  /// The number of nodes in the network, n.
  [[nodiscard]] NodeId network_size() const { return size_; }
  /// The node's links, by port.
  [[nodiscard]] std::span<const Link> links() const { return links_; }
  /// The number of links.
  [[nodiscard]] Port degree() const { return static_cast<Port>(links_.size()); }

 private:
  NodeId id_;
  NodeId size_;
  std::span<const Link> links_;
};

}  // namespace congest
