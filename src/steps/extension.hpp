/// @file
/// Step 7 of Algorithm 1. The blockers know their labels from every source, and a shortest path
/// ends at most h hops after its last blocker or its source. So h rounds of Bellman-Ford, started
/// from those, give every node its label. One more round gives it the last edge.
#pragma once

#include <optional>
#include <vector>

#include "../apsp/run.hpp"
#include "../primitives/bellman_ford.hpp"

namespace congest {

/// Step 7 is done.
struct Extended {
  const PerNode<std::vector<Route>>& routes;  ///< At each node, by source.
  Hops hops;                                  ///< h
  std::optional<Round> rounds;                ///< The exchanges for the last edges included.
};

/// Gives every node its route from every source, in h + 1 rounds per source. `at_blockers` holds
/// a label per source at the blockers, and nothing at other nodes.
PerNode<std::vector<Route>> extend(Run& run, const PerNode<std::vector<Label>>& at_blockers,
                                   Hops hops);

/// Runs `hops` rounds of Bellman-Ford for one `source`, from it and from the blockers.
PerNode<Estimate> search_from_blockers(Network& network, NodeId source,
                                       const PerNode<std::vector<Label>>& at_blockers, Hops hops);

/// Turns true labels into routes, in one round for each source.
/// @param network Where it runs.
/// @param labels At each node, its least label from each source.
/// @param sources The number of sources.
/// @throws std::invalid_argument if a node has another number of labels.
PerNode<std::vector<Route>> add_last_edges(Network& network,
                                           const PerNode<std::vector<Label>>& labels,
                                           Count sources);

/// Turns the true labels from `source` into routes, in one round. The last edge comes from the
/// smallest id whose label and arc add up to the node's own label.
void find_last_edges(Network& network, NodeId source, const PerNode<Estimate>& estimates,
                     PerNode<std::vector<Route>>& routes);

}  // namespace congest
