/// @file
/// Consistent h-hop shortest-path trees (CSSSP). Each root searches 2h hops, and then confirms
/// the first h levels from the top down. Two trees that both lead from u down to v do so by the
/// same path; that path is the shortest of at most h hops; and a tree holds every node whose
/// shortest path has at most h hops.
#pragma once

#include <vector>

#include "apsp/run.hpp"
#include "primitives/forest.hpp"

namespace congest {

/// The ids 0 to n − 1.
std::vector<NodeId> all_nodes(const Network& network);

/// Builds the tree of each root in turn, in 3h + 1 rounds each. Afterwards a node knows its depth,
/// distance, parent and children in the trees that contain it.
/// @pre `roots` is increasing, and `hops` is positive.
Forest build_csssp(Run& run, std::vector<NodeId> roots, Hops hops, Direction direction);

}  // namespace congest
