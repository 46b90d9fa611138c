/// @file
/// A collection of shallow trees, as the nodes hold it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "congest/network.hpp"

namespace congest {

/// A tree's position in Forest::roots.
using TreeIndex = std::uint32_t;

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
    constexpr std::size_t margin = 24;
    const std::size_t guess = place_near(tree);
    auto first = places.begin() + (guess - std::min(guess, margin));
    auto last = places.begin() + std::min(guess + margin, places.size() - 1);
    if (tree < first->tree) last = std::exchange(first, places.begin());
    if (last->tree < tree) first = std::exchange(last, places.end());
    return std::ranges::lower_bound(first, last, tree, {}, &Place::tree) - places.begin();
  }
  /// A guess at place_in(). @pre As there.
  [[nodiscard]] std::size_t place_near(TreeIndex tree) const {
    return tree * places.size() / (std::size_t{places.back().tree} + 1);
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

/// The same `value` at every place.
inline PerNode<PlaceValues> at_every_place(const Network& network, const Forest& forest,
                                           std::uint32_t value) {
  return network.locally([](NodeView, const Memberships& trees,
                            std::uint32_t each) { return PlaceValues(trees.places.size(), each); },
                         forest.nodes, value);
}

}  // namespace congest
