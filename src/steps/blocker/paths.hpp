/// @file
/// Passes that count and cover the paths of a Forest. A path is the h nodes below the root on
/// the way to a node of depth h, its leaf. The root is not on it: if it could cover its own paths,
/// two blockers could lie h + 1 hops apart. Each pass takes h rounds per tree.
#pragma once

#include <vector>

#include "../../primitives/forest.hpp"

namespace congest {

/// Marks the leaves of the paths that are not `covered`.
PerNode<PlaceValues> open_leaves(const Network& network, const Forest& forest,
                                 const PerNode<PlaceValues>& covered);

/// Marks the leaves whose value is at least `least`.
PerNode<PlaceValues> leaves_with(const Network& network, const Forest& forest,
                                 const PerNode<PlaceValues>& values, Count least);

/// The sum of each node's values.
PerNode<Count> sum_of_places(const Network& network, const PerNode<PlaceValues>& values);

/// Tells each node its score: how many of the paths that end in `leaves` it is on.
PerNode<Count> count_scores(Network& network, const Forest& forest, PerNode<PlaceValues> leaves);

/// Tells each place that is not `covered` whether a node from below the root down to it is
/// `marked`. With V_i marked, the leaves learn P_i.
PerNode<PlaceValues> flag_marked_paths(Network& network, const Forest& forest,
                                       const PerNode<PlaceValues>& covered,
                                       const PerNode<bool>& marked);

/// Tells each place that is not `covered` how many of those nodes are `marked`. With V_i marked,
/// the leaves learn P_ij.
PerNode<PlaceValues> count_marked_on_paths(Network& network, const Forest& forest,
                                           const PerNode<PlaceValues>& covered,
                                           const PerNode<bool>& marked);

/// What becomes of the tree of a marked root.
enum class MarkedRoot : bool {
  keeps_its_tree,  ///< A blocker covers none of its own tree's paths.
  loses_its_tree,  ///< A bottleneck is cut out of its own tree too.
};

/// Sets `removed` at the places of the `marked` nodes and everywhere below them.
void remove_subtrees(Network& network, const Forest& forest, const PerNode<bool>& marked,
                     MarkedRoot roots, PerNode<PlaceValues>& removed);

}  // namespace congest
