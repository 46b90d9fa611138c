// Consistent trees as an input of their own: any roots, any height and either direction, where a
// whole run has only all nodes with h and the blockers with H.
#pragma once

#include <iosfwd>
#include <string_view>
#include <vector>

#include "congest/link.hpp"
#include "primitives/forest.hpp"
#include "support/trials/draw.hpp"
#include "support/trials/rig.hpp"

namespace congest::test {

struct TreeCollection {
  Trial trial;                // Its `options.hops` is the height.
  std::vector<NodeId> roots;  // In increasing order.
  Direction direction = Direction::in;
};

TreeCollection draw_tree_collection(Rng& rng, GraphKind kind, NodeId most_nodes);

// The roots that lie in one component of the graph, by its own ids.
std::vector<NodeId> roots_in(const Component& component, const TreeCollection& trees);

// Cuts the bottlenecks out of the in-trees, and sends the true labels up what is left.
void cut_and_deliver(Rig& rig, const Forest& in_trees);

// Builds the trees in each component of the graph, under the checks. Out-trees then get a blocker
// set. In-trees have their bottlenecks cut, and carry the true labels to their roots.
Findings judge(const TreeCollection& trees, std::string_view only = {});

std::vector<TreeCollection> smaller(const TreeCollection& trees);
std::ostream& operator<<(std::ostream& out, const TreeCollection& trees);

}  // namespace congest::test
