/// @file
/// The consistent trees and their subtree sums, for all roots at once.
#pragma once

#include <vector>

#include "apsp/run.hpp"
#include "primitives/forest.hpp"

namespace congest::tuned {

/// The very trees of build_csssp(), from a search of 2h iterations in lockstep and a confirmation
/// whose last message is sent by round |roots| · (h + 1).
Forest build_trees(Run& run, std::vector<NodeId> roots, Hops hops, Direction direction);

/// Replaces each value by the sum over its subtree, through link queues. The last message is sent
/// by round |roots| · h.
void sum_subtrees(Run& run, const Forest& forest, PerNode<PlaceValues>& values);

}  // namespace congest::tuned
