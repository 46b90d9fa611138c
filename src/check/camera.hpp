/// @file
/// Takes snapshots of events. In a cluster, a function that takes the network gathers from all
/// processes, which must all call it, unless it says otherwise.
#pragma once

#include <vector>

#include "apsp/observer.hpp"
#include "check/snapshots.hpp"
#include "congest/inspection.hpp"

namespace congest::check {

/// The leader's tree.
LeaderTreeSnapshot snapshot_of(const Network& network, const LeaderTree& tree);
/// A broadcast.
BroadcastSnapshot snapshot_of(const Network& network, const BroadcastDone& event);
/// A collection of trees.
ForestSnapshot snapshot_of(const Network& network, const Forest& forest);
/// The values at the places of `trees`. One that a node lacks is 2^32 − 1, which is never right.
ByPlace snapshot_of(const Network& network, const Trees& trees, const PerNode<PlaceValues>& values);
/// A selection step on `trees`.
SelectionSnapshot snapshot_of(const Network& network, const Trees& trees,
                              const SelectionMade& event);
/// Each node's labels.
LabelsByNode snapshot_of(const Network& network, const PerNode<std::vector<Label>>& labels);
/// The round robin. It points into `sent`, which is `inspect(network, event.sent)`.
RoundRobinSnapshot snapshot_of(const Network& network, const RoundRobinDone& event,
                               const Snapshot<std::vector<Forwarded>>& sent);

/// What all nodes know of a selection step.
SelectionSummary summary_of(const SelectionMade& event);
/// The routes at this process's nodes. It gathers and copies nothing.
Columns columns_of(const Network& network, const PerNode<std::vector<Route>>& routes);

}  // namespace congest::check
