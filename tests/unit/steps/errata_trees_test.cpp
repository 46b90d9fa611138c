// The errata on trees and paths. Each has the reading that fails, and then the repair.

#include <gtest/gtest.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "steps/csssp/csssp.hpp"
#include "steps/extension.hpp"
#include "support/trials/instances.hpp"
#include "support/trials/measured.hpp"
#include "support/trials/rig.hpp"

namespace congest::test {
namespace {

using Nodes = std::vector<NodeId>;

bool loses_a_pair_with_roots_counted(NodeId size) {
  const Table table = solve(unit_path(size), {.as_written = AsWritten::e1}).table;
  for (NodeId target = 0; target < size; ++target) {
    for (NodeId source = 0; source < target; ++source) {
      if (table.route(source, target).hops != target - source) return true;
    }
  }
  return false;
}

TEST(ErratumE1, ARootThatCoversItsOwnPathsLosesAPair) {
  const Solution solution = solve(unit_path(14), {.as_written = AsWritten::e1});
  EXPECT_EQ(solution.components[0].landmarks.blockers, (Nodes{2, 6, 10}));
  EXPECT_FALSE(solution.table.route(5, 10).reachable());
  say_measured("On the unit path of 14 nodes, Q = {}. Is there a path from 5 to 10? {}",
               solution.components[0].landmarks.blockers, solution.table.route(5, 10).reachable());
}

TEST(ErratumE1, NoShorterUnitPathLosesAPair) {
  NodeId size = 3;
  while (size < 14 && !loses_a_pair_with_roots_counted(size)) ++size;
  EXPECT_EQ(size, 14);
}

TEST(ErratumE1, BlockersBelowTheRootLoseNoPair) {
  const Solution solution = solve(unit_path(14));
  for (NodeId target = 0; target < 14; ++target) {
    for (NodeId source = 0; source <= target; ++source) {
      EXPECT_EQ(solution.table.route(source, target).distance, target - source);
    }
  }
}

TEST(ErratumE2, CuttingByHopCountsKeepsANodeWithoutItsParent) {
  Rig rig(orphan_graph());
  const auto search = Inspector::take(rig.network, search_from(rig.network, 0, Direction::out, 4));
  EXPECT_EQ(search[5].label, (Label{1, 2}));  // Its only arc comes from node 4.
  EXPECT_EQ(search[4].label, (Label{0, 4}));
  say_measured("With h = 2, node 5 ends the search with {} hops, and its parent 4 with {}.",
               search[5].label.hops, search[4].label.hops);
}

TEST(ErratumE2, ConfirmingFromTheRootLeavesATree) {
  Rig rig(orphan_graph());
  const Forest forest = build_csssp(rig.run, {0}, 2, Direction::out);
  EXPECT_EQ(rig.tree_path(forest, 0, 2), (Nodes{0, 1, 2}));
  for (const NodeId left_out : {3U, 4U, 5U}) EXPECT_EQ(rig.tree_path(forest, 0, left_out), Nodes{});
}

TEST(ErratumE2, ParentsFromFinalLabelsWouldMakeTwoTreesDisagree) {
  const Graph graph = late_tie_graph();
  Rig rig(graph);
  const auto smallest_tight_parent = [&](NodeId root, NodeId node) -> std::optional<NodeId> {
    const auto found =
        Inspector::take(rig.network, search_from(rig.network, root, Direction::out, 6));
    for (const auto& [from, to, weight] : graph.arcs()) {
      const Label& tail = found[from].label;
      if (to == node && tail.finite() && tail.then(weight) == found[to].label) return from;
    }
    return std::nullopt;
  };
  EXPECT_EQ(smallest_tight_parent(0, 3), 8);
  EXPECT_EQ(smallest_tight_parent(7, 3), 4);

  const Forest forest = build_csssp(rig.run, {0, 7}, 3, Direction::out);
  EXPECT_EQ(rig.tree_path(forest, 0, 3), Nodes{});
  EXPECT_EQ(rig.tree_path(forest, 1, 3), (Nodes{7, 0, 4, 3}));
}

TEST(ErratumE3, ASubpathFromANodeCanBeMissingFromThatNodesTree) {
  Rig rig(missing_subpath_graph());
  const Forest forest = build_csssp(rig.run, all_nodes(rig.network), 2, Direction::out);
  EXPECT_EQ(rig.tree_path(forest, 0, 1), (Nodes{0, 4, 1}));
  EXPECT_EQ(rig.tree_path(forest, 4, 1), Nodes{});
  say_measured("The path to node 1 is {} in the tree of 0, and {} in the tree of 4.",
               rig.tree_path(forest, 0, 1), rig.tree_path(forest, 4, 1));
}

TEST(ErratumE3, TheSubpathIsStillTheShortestOfAtMostHHops) {
  Rig rig(missing_subpath_graph());
  const auto search = Inspector::take(rig.network, search_from(rig.network, 4, Direction::out, 2));
  EXPECT_EQ(search[1].label, (Label{1, 1}));
}

Graph zero_cycle() { return {3, Orientation::directed, {{2, 0, 1}, {0, 1, 0}, {1, 0, 0}}}; }

TEST(ErratumE7, TheExtensionGivesABlockerNoLastEdge) {
  const Table table = solve(unit_path(2), {.hops = 1, .as_written = AsWritten::e7}).table;
  EXPECT_EQ(table.route(0, 1), (Route{1, 1, no_node}));
  say_measured("On the arc from 0 to 1, does the blocker 1 learn a last edge? {}",
               table.route(0, 1).via != no_node);
}

TEST(ErratumE7, LastEdgesByDistanceAloneGoRoundAZeroCycle) {
  const Graph graph = zero_cycle();
  const Table table = solve(graph).table;
  const auto smallest_tight_tail = [&](NodeId node) {
    const auto tight = [&](const Edge& arc) {
      return arc.to == node &&
             table.route(2, arc.from).distance + arc.weight == table.route(2, node).distance;
    };
    return std::ranges::find_if(graph.edges(), tight)->from;
  };
  EXPECT_EQ(smallest_tight_tail(0), 1);
  EXPECT_EQ(smallest_tight_tail(1), 0);
}

TEST(ErratumE7, OneMoreRoundWithHopCountsGivesEveryLastEdge) {
  const Solution path = solve(unit_path(2), {.hops = 1});
  EXPECT_EQ(path.components[0].landmarks.blockers, Nodes{1});
  EXPECT_EQ(path.table.route(0, 1).via, 0);
  const Table cycle = solve(zero_cycle()).table;
  EXPECT_EQ(cycle.route(2, 0).via, 2);
  EXPECT_EQ(cycle.route(2, 1).via, 0);
}

}  // namespace
}  // namespace congest::test
