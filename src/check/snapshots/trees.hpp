/// @file
/// A collection of trees seen whole, with no network: all places of all trees in one list.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "../../congest/link.hpp"

namespace congest::check {

/// A position in Trees::places.
using PlaceId = std::uint32_t;
/// Stands for the parent of a root.
inline constexpr PlaceId no_place = std::numeric_limits<PlaceId>::max();
/// One number for each of Trees::places.
using ByPlace = std::vector<std::uint32_t>;

/// A node in a tree.
struct TreePlace {
  NodeId node = 0;            ///< The node.
  Hops depth = 0;             ///< 0 at the root.
  PlaceId parent = no_place;  ///< Always earlier in the list.
  PlaceId end = 0;            ///< The descendants are the places after this one and before `end`.
};

/// Trees on the nodes 0 to `nodes` − 1, one after another, each in depth-first order.
class Trees {
 public:
  /// Takes places in depth-first order, and fills in their `end`.
  Trees(NodeId node_count, Hops greatest_depth, Direction way, std::vector<NodeId> sources,
        std::vector<TreePlace> in_order);

  /// A node's places, in the order of their trees.
  [[nodiscard]] std::span<const PlaceId> places_of(NodeId node) const {
    return {by_node_.data() + first_of_node_[node], by_node_.data() + first_of_node_[node + 1]};
  }
  /// The position in `roots` of a place's tree.
  [[nodiscard]] std::uint32_t tree_of(PlaceId place) const {
    return static_cast<std::uint32_t>(std::ranges::upper_bound(tops_, place) - tops_.begin() - 1);
  }
  /// The root of a place's tree.
  [[nodiscard]] NodeId root_of(PlaceId place) const { return roots[tree_of(place)]; }
  /// Whether a path ends here.
  [[nodiscard]] bool ends_path(PlaceId place) const { return places[place].depth == height; }
  /// T = |S|h
  [[nodiscard]] Round pass() const { return roots.size() * Round{height}; }

  /// 1 at the `listed` nodes and below them, else 0. A root counts only with `roots_too`.
  [[nodiscard]] ByPlace at_or_below(const std::vector<NodeId>& listed, bool roots_too) const;
  /// Replaces each value by the sum over its subtree.
  [[nodiscard]] ByPlace subtree_sums(ByPlace values) const;
  /// The size of each subtree once those of the `cut` nodes are gone; 0 where a place is gone.
  [[nodiscard]] ByPlace sizes_without(const std::vector<NodeId>& cut) const;
  /// For each node, the sum of the values at its places of at least `least_depth`.
  [[nodiscard]] std::vector<Count> node_sums(const ByPlace& values, Hops least_depth = 0) const;

  NodeId nodes;                   ///< n
  Hops height;                    ///< h
  Direction direction;            ///< Whether arcs point away from the roots.
  std::vector<NodeId> roots;      ///< S
  std::vector<TreePlace> places;  ///< Of all trees.

 private:
  std::vector<PlaceId> tops_;  // By tree: the place of its root.
  std::vector<PlaceId> first_of_node_;
  std::vector<PlaceId> by_node_;
};

}  // namespace congest::check
