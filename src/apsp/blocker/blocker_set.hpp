/// @file
/// The blocker set: few nodes that between them lie on every path of a Forest. It is a greedy
/// set cover that takes one node of nearly the top score per step, or a whole set of them when no
/// single node covers enough.
#pragma once

#include <vector>

#include "apsp/run.hpp"
#include "primitives/forest.hpp"

namespace congest {

/// With Selection::set_first, the deterministic algorithm tries sample spaces up to this size.
inline constexpr Count set_first_points = Count{1} << 14U;
/// With Selection::set_first, the randomized algorithm gives up on a set after this many draws.
inline constexpr Count set_first_draws = 16;

/// A blocker set in the making.
struct PartialCover {
  std::vector<NodeId> blockers;  ///< So far, in increasing order.
  PerNode<PlaceValues> covered;  ///< 1 at a blocker below the root and under one, else 0.
};

/// The cover with no blocker.
PartialCover empty_cover(const Network& network, const Forest& forest);

/// One selection step, in O(|S|h + n + points) rounds. False if no path was left to cover.
bool select_blockers(Run& run, const Forest& forest, PartialCover& cover);

/// Gives all nodes a blocker set of the forest, in increasing order.
std::vector<NodeId> find_blockers(Run& run, const Forest& forest);

}  // namespace congest
