/// @file
/// Consistent h-hop shortest-path trees (CSSSP). Each root searches 2h hops, and then confirms
/// the first h levels from the top down. Two trees that both lead from u down to v do so by the
/// same path; that path is the shortest of at most h hops; and a tree holds every node whose
/// shortest path has at most h hops.
#pragma once

#include <optional>
#include <vector>

#include "../../apsp/run.hpp"
#include "../../primitives/forest.hpp"

namespace congest {

/// A consistent collection of trees is complete.
struct ForestBuilt {
  const Forest& forest;  ///< Later events refer to the same trees, perhaps at another address.
  std::optional<Round> rounds;  ///< Of all its searches and confirmations.
};

/// Whether a node with the label `own` joins a tree when the parent that its search chose, over
/// `link`, joins with `label`. The parent may have found a better, longer path since its offer.
inline bool confirms(const Label& label, const Link& link, const Label& own, Hops hops,
                     Direction direction) {
  return own.hops <= hops && compare_joined(label, *link.arriving(direction), 1, own) == 0;
}

/// The ids 0 to n − 1.
std::vector<NodeId> all_nodes(const Network& network);

/// @throws std::invalid_argument with the `complaint`, unless the ids increase and are below n.
void require_increasing_nodes(const Network& network, const std::vector<NodeId>& nodes,
                              const char* complaint);

/// Builds the tree of each root in turn, in 3h + 1 rounds each. Afterwards a node knows its depth,
/// distance, parent and children in the trees that contain it.
/// @throws std::invalid_argument unless `roots` is increasing, and `hops` is positive.
Forest build_csssp(Run& run, std::vector<NodeId> roots, Hops hops, Direction direction);

}  // namespace congest
