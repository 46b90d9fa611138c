/// @file
/// The blocker set: few nodes that between them lie on every path of a Forest. It is a greedy
/// set cover that takes one node of nearly the top score per step, or a whole set of them when no
/// single node covers enough.
#pragma once

#include <vector>

#include "../parts.hpp"
#include "events.hpp"

namespace congest {

/// With Selection::set_first, the deterministic algorithm tries sample spaces up to this size.
inline constexpr Count set_first_points = Count{1} << 14U;
/// With Selection::set_first, the randomized algorithm gives up on a set after this many draws.
inline constexpr Count set_first_draws = 16;

/// Whether to search so many points. Where no single node suffices, there is no other way.
constexpr bool is_worth_searching(Count points, bool single_node_suffices) {
  return !single_node_suffices || points <= set_first_points;
}

/// A blocker set in the making.
struct PartialCover {
  std::vector<NodeId> blockers;  ///< So far, in increasing order.
  PerNode<PlaceValues> covered;  ///< 1 at a blocker below the root and under one, else 0.
};

/// The cover with no blocker.
PartialCover empty_cover(const Network& network, const Forest& forest);

/// Gives all nodes a blocker set of the forest, in increasing order.
using BlockerFinder = decltype(BlockerPart::find);
/// Algorithm 2′, the deterministic BlockerFinder. It is Algorithm 2 with Algorithm 7 in place of
/// lines 12 to 14.
std::vector<NodeId> find_blockers(Run& run, const Forest& forest);
/// Algorithm 2, the randomized BlockerFinder.
std::vector<NodeId> draw_blockers(Run& run, const Forest& forest);

}  // namespace congest
