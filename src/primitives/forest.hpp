/// @file
/// A collection of shallow trees, as the nodes hold it.
#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "../congest/network.hpp"

namespace congest {

/// A tree's position in Forest::roots.
using TreeIndex = std::uint32_t;

/// A link of a node in one tree.
using TreeLink = std::pair<TreeIndex, Port>;

/// Sorts links of so many `trees`. Few share a tree, so a count per tree does nearly all the work.
void sort_by_tree(std::vector<TreeLink>& links, std::size_t trees);

/// A node's place in one tree.
struct Place {
  TreeIndex tree = 0;              ///< The tree.
  Hops depth = 0;                  ///< The arcs between the node and the root.
  Port parent = no_port;           ///< None at the root.
  std::uint32_t children_end = 0;  ///< Where its children end in Memberships::child_ports.
};

/// A node's places in the trees that contain it. It knows nothing of the other trees, so memory
/// follows the sizes of the trees.
struct Memberships {
  std::vector<Place> places;      ///< In increasing order of tree.
  std::vector<Weight> distances;  ///< By place: the length of the tree's path to this node.
  std::vector<Port> child_ports;  ///< The children at all places, one place after another.

  /// The links to the children at a place.
  [[nodiscard]] std::span<const Port> children(std::size_t place) const {
    const std::uint32_t begin = place == 0 ? 0 : places[place - 1].children_end;
    return {child_ports.data() + begin, places[place].children_end - begin};
  }
  /// The place in `tree`. @pre The tree contains this node.
  [[nodiscard]] std::size_t place_in(TreeIndex tree) const {
    // A node's trees are often spread evenly, and each probe of a long search misses the cache.
    std::size_t first = tree * places.size() / (std::size_t{places.back().tree} + 1);
    std::size_t last = first;
    for (std::size_t leap = 1; first > 0 && tree < places[first].tree; leap *= 4) {
      last = std::exchange(first, first - std::min(first, leap));
    }
    for (std::size_t leap = 1; last + 1 < places.size() && places[last].tree < tree; leap *= 4) {
      first = std::exchange(last, std::min(last + leap, places.size() - 1));
    }
    for (std::size_t count = last - first + 1; count > 1; count -= count / 2) {
      first += places[first + (count / 2)].tree <= tree ? count / 2 : 0;
    }
    assert(places[first].tree == tree);
    return first;
  }
};

/// Trees of one height, one for each root.
struct Forest {
  std::vector<NodeId> roots;             ///< The sources, S, in increasing order.
  Hops height = 0;                       ///< The greatest depth allowed, h.
  Direction direction = Direction::out;  ///< Whether the arcs point away from the roots.
  PerNode<Memberships> nodes;            ///< Each node's part.

  /// The length of a pass that gives each tree `height` rounds in turn.
  [[nodiscard]] Round pass_rounds() const { return roots.size() * Round{height}; }
};

/// One number for each of a node's places.
using PlaceValues = std::vector<std::uint32_t>;

/// Frees the distances, a third of a forest's memory, where only the shapes are still needed.
inline void forget_distances(const Network& network, Forest& forest) {
  network.locally([](NodeView, Memberships& own) { own.distances = std::vector<Weight>(); },
                  forest.nodes);
}

/// Gives each node `value` at every one of its places.
inline PerNode<PlaceValues> at_every_place(const Network& network, const Forest& forest,
                                           std::uint32_t value) {
  return network.locally([](NodeView, const Memberships& trees,
                            std::uint32_t each) { return PlaceValues(trees.places.size(), each); },
                         forest.nodes, value);
}

}  // namespace congest
