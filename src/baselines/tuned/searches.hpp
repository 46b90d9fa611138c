/// @file
/// Bellman-Ford from many roots at once. A node sends one label per round, so a search costs as
/// many rounds as its busiest nodes have news, and not a fixed share per root.
#pragma once

#include <vector>

#include "apsp/run.hpp"

namespace congest::tuned {

/// What one node knows of each root of a search.
using Routes = std::vector<Route>;

/// Gives each node, for each root, the label and parent of `iterations` synchronous Bellman-Ford
/// rounds. A node starts an iteration when its neighbours have marked the end of the one before.
/// The last message is sent by round |roots| · iterations. @pre There is a root.
PerNode<Routes> search_in_lockstep(Run& run, const std::vector<NodeId>& roots, Direction direction,
                                   Round iterations);

/// Gives each node its true label for each root. The last message is sent by round |roots| · n.
PerNode<Routes> search_fully(Run& run, const std::vector<NodeId>& roots, Direction direction);

/// Step 7: gives every node its route from every source, starting from the labels `at_blockers`,
/// which stand. The last message is sent by round n(h + 1).
PerNode<Routes> extend(Run& run, const PerNode<std::vector<Label>>& at_blockers, Hops hops);

/// The labels of the routes.
PerNode<std::vector<Label>> labels_of(const Network& network, const PerNode<Routes>& routes);

}  // namespace congest::tuned
