/// @file
/// The election, which takes the nodes from any distinct ids to the ranks 0 to n − 1.
///
/// Before it, a node knows n, its own id and how many links it has. Every id is flooded: in each
/// round a node sends, over all its links, the id that has waited longest. An id is held up at most
/// once by each of the n − 1 others, on a way of at most n − 1 links. So after 2(n − 1) rounds each
/// node has all ids. It then knows the least, whose node is the leader, and every node's rank.
#pragma once

#include <vector>

#include "../congest/network.hpp"

namespace congest {

/// What one node knows after the election.
struct ElectedNode {
  Weight leader_id;                     ///< The least id.
  NodeId rank = no_node;                ///< How many ids are less than this node's.
  std::vector<NodeId> neighbour_ranks;  ///< By port.
};

/// The length of the election on a network of so many `nodes`.
constexpr Round election_rounds(Count nodes) { return 2 * (nodes - 1); }

/// Runs the election on a connected network whose nodes have the distinct `ids`.
PerNode<ElectedNode> elect(Network& network, const PerNode<Weight>& ids);

}  // namespace congest
