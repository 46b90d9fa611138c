/// @file
/// Synchronous Bellman-Ford: after r rounds, each node has its best label over paths of at most
/// r more arcs from the nodes that started with one.
#pragma once

#include <vector>

#include "../congest/network.hpp"

namespace congest {

/// What a node knows during and after a search.
struct Estimate {
  Label label;  ///< The best so far.
  /// To the smallest-id sender of the best offer in the round in which the label last improved.
  /// Working it out again from the final labels would make the trees of two roots disagree.
  Port parent = no_port;
};

/// Runs `rounds` rounds from the labels in `estimates`. A node speaks only after its label has
/// improved, since its neighbours have heard the old one.
/// @param network Where it runs.
/// @param estimates Each node's label at the start, and its best label and parent at the end.
/// @param direction Whether labels travel along the arcs or against them.
/// @param rounds The most arcs that a path may gain.
void bellman_ford(Network& network, PerNode<Estimate>& estimates, Direction direction,
                  Round rounds);

/// Runs `rounds` rounds from `root` alone.
PerNode<Estimate> search_from(Network& network, NodeId root, Direction direction, Round rounds);

/// Runs `rounds` rounds from each root in turn. Each node ends with one label per root.
/// @param network Where it runs.
/// @param roots Where the searches start.
/// @param direction Whether labels travel along the arcs or against them.
/// @param rounds The most arcs that a path may gain.
PerNode<std::vector<Label>> search_from_each(Network& network, const std::vector<NodeId>& roots,
                                             Direction direction, Round rounds);

}  // namespace congest
