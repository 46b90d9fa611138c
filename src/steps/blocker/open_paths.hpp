/// @file
/// What most ways to find a blocker set need to know: where the paths are that it still misses.
#pragma once

#include <vector>

#include "../../apsp/run.hpp"
#include "../../primitives/forest.hpp"

namespace congest {

/// Tells each node on how many open paths of `forest` it lies. A path is open if none of the
/// `blockers` is on it. This takes two passes over the trees, or 2 · roots · height rounds.
/// @param run The network and its leader's tree.
/// @param forest Consistent trees on that network.
/// @param blockers Those chosen so far, in any order. All nodes know them.
PerNode<Count> count_open_paths(Run& run, const Forest& forest, std::vector<NodeId> blockers);

}  // namespace congest
