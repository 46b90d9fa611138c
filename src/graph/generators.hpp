/// @file
/// Families of graphs. A recipe gives the same graph on every platform.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "graph.hpp"

namespace congest {

/// The shape of a generated graph. Every one is weakly connected.
enum class Family : std::uint8_t {
  path,       ///< 0, 1, ..., n - 1 in a line.
  ring,       ///< The path, closed.
  grid,       ///< Rows of ⌈√n⌉ nodes; the last may be short.
  wheel,      ///< Node 0 joined to a ring of the others, by spokes ⌈√n⌉ times as heavy.
  tree,       ///< Each node hangs from a random earlier one.
  sparse,     ///< A random tree and n more random edges.
  dense,      ///< A random tree, and every pair with probability 1/2.
  geometric,  ///< Random points, each joined to its 3 nearest and to the nearest earlier one.
  layered,    ///< Layers of ⌈n^(1/3)⌉ nodes, each joined completely to the next.
  trap,       ///< Against `distance-vector`: two gates keep correcting each other's labels.
  scrambled,  ///< Against the tie-break of `tuned`: a path with bit-reversed ids.
  funnel,     ///< Against both halves of `auto`: two such paths feed a small trap.
  kite,       ///< Against the greedy steps of `tuned`: a wheel with chords, on a long tail.
  cascade,    ///< Against the queues of `tuned`: each hop improves every label of one node.
  fan,        ///< Against a head start for `distance-vector`: a binary tree that points outwards.
  rake,       ///< Against `hitting-set`: a deep tree, long paths and bottlenecks at once.
  broom,      ///< Against the single-node choice of `paper`: nearly all nodes score alike.
};

/// The families' names, indexed by Family.
inline constexpr std::array<std::string_view, 17> family_names = {
    "path", "ring",      "grid",   "wheel", "tree",    "sparse", "dense", "geometric", "layered",
    "trap", "scrambled", "funnel", "kite",  "cascade", "fan",    "rake",  "broom"};

/// So many families, the first, are plain: they take the weights and orientation of a Recipe.
inline constexpr std::size_t plain_families = 9;

/// Whether the family is built against an algorithm. Its graphs are directed, and follow from the
/// number of nodes alone.
constexpr bool is_hostile(Family family) {
  return static_cast<std::size_t>(family) >= plain_families;
}

/// The family with that name, if there is one.
std::optional<Family> family_named(std::string_view name);

/// What to generate.
struct Recipe {
  Family family = Family::sparse;  ///< The shape.
  NodeId nodes = 1;                ///< The number of nodes.
  std::uint64_t seed = 1;          ///< Decides every random choice.
  std::uint64_t min_weight = 1;    ///< Weights are uniform from here...
  std::uint64_t max_weight = 100;  ///< ...to here, inclusive.
  /// Directed paths, rings, trees and layers point forwards. In the other families each edge
  /// becomes two arcs with weights of their own.
  Orientation orientation = Orientation::undirected;
};

/// The graph of a recipe.
/// @param recipe The family, the number of nodes, the seed and the range of the weights.
/// @throws std::invalid_argument if it has no node, or min_weight exceeds max_weight.
Graph generate(const Recipe& recipe);

}  // namespace congest
