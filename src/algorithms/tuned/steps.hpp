/// @file
/// The steps that `tuned` has in place of the paper's.
#pragma once

#include <vector>

#include "../../steps/delivery/delivery.hpp"

namespace congest::tuned {

/// What one node knows of each root of a search.
using Routes = std::vector<Route>;

/// Gives each node, for each root, the label and parent of `iterations` synchronous Bellman-Ford
/// rounds. A node starts an iteration when its neighbours have marked the end of the one before.
/// The last message is sent by round |roots| · iterations. @pre There is a root.
PerNode<Routes> search_in_lockstep(Run& run, const std::vector<NodeId>& roots, Direction direction,
                                   Round iterations);

/// Gives each node its true label for each root. The last message is sent by round |roots| · n.
PerNode<std::vector<Label>> search_fully(Run& run, const std::vector<NodeId>& roots,
                                         Direction direction);

/// Step 7: gives every node its route from every source, starting from the labels `at_blockers`,
/// which stand. The last message is sent by round n(h + 1).
PerNode<Routes> extend(Run& run, const PerNode<std::vector<Label>>& at_blockers, Hops hops);

/// The labels of the routes.
PerNode<std::vector<Label>> labels_of(const Network& network, const PerNode<Routes>& routes);

/// The very trees of build_csssp(), from a search of 2h iterations in lockstep and a confirmation
/// whose last message is sent by round |roots| · (h + 1).
Forest build_trees(Run& run, std::vector<NodeId> roots, Hops hops, Direction direction);

/// Replaces each value by the sum over its subtree, through link queues. The last message is sent
/// by round |roots| · h.
void sum_subtrees(Run& run, const Forest& forest, PerNode<PlaceValues>& values);

/// Gives all nodes a blocker set of the forest, in increasing order. No greedy step starts after
/// |S|h + 8n rounds.
std::vector<NodeId> pick_blockers(Run& run, const Forest& forest);

/// Moves the labels `at_sources`, one per blocker, to the blockers. @pre There is a blocker.
Delivery deliver(Run& run, const std::vector<NodeId>& blockers,
                 const PerNode<std::vector<Label>>& at_sources);

}  // namespace congest::tuned
