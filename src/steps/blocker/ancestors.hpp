/// @file
/// The leaf of each open path learns the nodes on it. In a tree's h rounds every node first sends
/// its own id to its children, and then passes on the ids that reach it, one per round.
#pragma once

#include <cstdint>
#include <vector>

#include "../../primitives/tree_passes.hpp"

namespace congest {

/// A path as its leaf knows it.
struct KnownPath {
  std::uint32_t place = 0;    ///< The leaf's place.
  std::vector<NodeId> nodes;  ///< From the leaf up to the child of the root.
};

/// Begins a path at the `leaf`, which has that `place` in its tree.
inline void start_path(std::vector<KnownPath>& paths, std::uint32_t place, NodeId leaf) {
  paths.push_back({place, {leaf}});
}
/// Adds the next node up to the latest path.
inline void extend_path(std::vector<KnownPath>& paths, NodeId node) {
  paths.back().nodes.push_back(node);
}

namespace detail {

/// The protocol of collect_ancestors().
struct Ancestors {
  /// Its name on the page of a run.
  static constexpr std::string_view title = "pass of the ancestors down the trees";
  /// A node's id.
  using Message = TreeMessage;
  /// What its words mean.
  static constexpr FieldNames field_names{tree_field, {"ancestor", FieldKind::node}};

  /// The node program.
  static void step(Node<Message>& node, const Memberships& trees, Hops height,
                   const PlaceValues& covered, PassCursor& cursor, auto& paths) {
    for (const auto [port, ancestor] : node.inbox()) {
      const std::uint32_t index = cursor.seek(trees, ancestor.tree);
      if (covered[index] != 0) continue;
      if (trees.places[index].depth == height) extend_path(paths, ancestor.value);
      node.send(trees.children(index), ancestor);
    }
    take_turns(
        node, trees, cursor,
        [&](std::uint32_t index) { return covered[index] == 0 && trees.places[index].depth > 0; },
        [&](const Place& place) { return (Round{place.tree} * height) + 1; },
        [&](std::uint32_t index) {
          if (trees.places[index].depth == height) start_path(paths, index, node.id());
          node.send(trees.children(index), {trees.places[index].tree, node.id()});
        });
  }
};

}  // namespace detail

/// Gives each node the paths that end in it and are not `covered`, in the order of their trees.
/// `Paths` is any type with a start_path() and an extend_path().
template <class Paths = std::vector<KnownPath>>
PerNode<Paths> collect_ancestors(Network& network, const Forest& forest,
                                 const PerNode<PlaceValues>& covered) {
  auto paths = network.per_node<Paths>();
  const SourceScope scope(network, forest.roots);
  network.run<detail::Ancestors>(forest.pass_rounds(), forest.nodes, forest.height, covered,
                                 network.per_node<PassCursor>(), paths);
  return paths;
}

}  // namespace congest
