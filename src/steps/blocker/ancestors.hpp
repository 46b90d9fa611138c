/// @file
/// The leaf of each open path learns the nodes on it. In a tree's h rounds every node first sends
/// its own id to its children, and then passes on the ids that reach it, one per round.
#pragma once

#include <vector>

#include "primitives/forest.hpp"

namespace congest {

/// A path as its leaf knows it.
struct KnownPath {
  std::uint32_t place = 0;    ///< The leaf's place.
  std::vector<NodeId> nodes;  ///< From the leaf up to the child of the root.
};

/// Gives each node the paths that end in it and are not `covered`, in the order of their trees.
PerNode<std::vector<KnownPath>> collect_ancestors(Network& network, const Forest& forest,
                                                  const PerNode<PlaceValues>& covered);

}  // namespace congest
