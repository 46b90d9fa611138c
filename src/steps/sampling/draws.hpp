/// @file
/// Each node draws whether it is a centre, or its level, and tells all others.
#pragma once

#include <cstdint>
#include <vector>

#include "../searches/common.hpp"

namespace congest::rivals {

/// What a node has drawn.
struct NodeDraw {
  NodeId node = no_node;    ///< Its id.
  std::uint32_t level = 0;  ///< Among centres and other nodes, a centre has 1.
  Count draw = 0;           ///< r, below n².
  /// What its words mean.
  static constexpr FieldNames field_names{{"node", FieldKind::node}, {"level"}, {"draw"}};
};
/// All nodes' draws, by id.
using NodeDraws = std::vector<NodeDraw>;
/// Λ = ⌈log₂ n⌉
Count log_of(NodeId nodes);
/// Each node draws its level, and tells all. At most 4D + n rounds.
NodeDraws draw_levels(Run& run);
/// Each node becomes a centre with probability 1 / `one_in`, and tells all its draw.
NodeDraws draw_centres(Run& run, Count one_in);
/// Each node becomes a centre with probability 1 / `one_in`, and only the centres tell all their
/// ids.
std::vector<NodeId> draw_centre_ids(Run& run, Count one_in);
/// The nodes of one level, in increasing order.
std::vector<NodeId> at_level(const NodeDraws& draws, std::uint32_t level);
/// The random delay of a node's items in priority queues, below n.
inline Count delay_of(const NodeDraws& draws, NodeId node) {
  return draws[node].draw % draws.size();
}
/// The `usual` first limit, or what the options ask for. Shows Sampled.
Hops first_limit(Run& run, Count usual);
/// A limit doubled so many `times`, up to n − 1.
Hops doubled(const Run& run, Hops limit, unsigned times);

/// The nodes have drawn, and all know the outcome.
struct Sampled {
  Hops limit;  ///< The first k. The sample does no work unless a shortest path has more hops.
};

}  // namespace congest::rivals
