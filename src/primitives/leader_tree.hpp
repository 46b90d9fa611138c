/// @file
/// The breadth-first tree of the leader, over which all broadcasts and sums travel.
#pragma once

#include <vector>

#include "../congest/network.hpp"

namespace congest {

class BroadcastObserver;

/// The node at the root of the LeaderTree.
inline constexpr NodeId leader = 0;

/// What one node knows of the LeaderTree.
struct LeaderTreeNode {
  Port parent = no_port;       ///< To the smallest id one level up; none at the leader.
  Hops depth = 0;              ///< The links between this node and the leader.
  std::vector<Port> children;  ///< In increasing order.
};

/// A breadth-first tree over the links, whichever way their arcs point.
struct LeaderTree {
  PerNode<LeaderTreeNode> nodes;          ///< Each node's part.
  Hops depth = 0;                         ///< The greatest depth, D, which every node knows.
  BroadcastObserver* observer = nullptr;  ///< Is shown each broadcast over this tree.
};

/// Builds the tree by a flood from the leader, an echo that measures its depth, and a wave that
/// tells all nodes the depth and with it the round in which to stop. 3D + 2 rounds.
/// @param network Where it runs. Node 0 is the leader.
/// @throws ModelViolation if the network is not connected.
LeaderTree build_leader_tree(Network& network);

}  // namespace congest
