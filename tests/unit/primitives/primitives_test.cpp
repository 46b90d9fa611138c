#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <vector>

#include "congest/inspection.hpp"
#include "graph/generators.hpp"
#include "primitives/bellman_ford.hpp"
#include "primitives/broadcast.hpp"

namespace congest {
namespace {

using testing::ElementsAre;
using testing::ElementsAreArray;
using testing::UnorderedElementsAreArray;

std::vector<Graph> sample_graphs() {
  std::vector<Graph> graphs;
  for (std::size_t family = 0; family < family_names.size(); ++family) {
    for (const NodeId nodes : {1, 2, 7, 30}) {
      graphs.push_back(
          generate({static_cast<Family>(family), nodes, nodes, 0, 9, Orientation::directed}));
    }
  }
  return graphs;
}

TEST(LeaderTree, HangsEachNodeFromTheSmallestIdOneLevelUp) {
  for (const Graph& graph : sample_graphs()) {
    Network network(graph);
    const LeaderTree tree = build_leader_tree(network);
    const auto nodes = inspect(network, tree.nodes);
    const auto parents = Inspector::take(
        network, network.locally(
                     [](NodeView node, const LeaderTreeNode& place) {
                       return node.id() == leader ? no_node : node.links()[place.parent].neighbour;
                     },
                     tree.nodes));

    std::vector<NodeId> expected(graph.size(), no_node);
    for (const Edge& edge : graph.edges()) {
      for (const auto& [up, down] : {std::pair(edge.from, edge.to), {edge.to, edge.from}}) {
        ASSERT_LE(nodes[down].depth, nodes[up].depth + 1);
        if (nodes[down].depth > nodes[up].depth) expected[down] = std::min(expected[down], up);
      }
    }
    EXPECT_THAT(parents, ElementsAreArray(expected));

    Hops depth = 0;
    for (NodeId node = 0; node < graph.size(); ++node) {
      depth = std::max(depth, nodes[node].depth);
      EXPECT_EQ(nodes[node].children.size(), std::ranges::count(parents, node));
    }
    EXPECT_EQ(tree.depth, depth);
    EXPECT_EQ(network.clock(), (3 * depth) + 2);
  }
}

TEST(Broadcast, PipelinesTheItemsOfAllNodes) {
  for (const Graph& graph : sample_graphs()) {
    Network network(graph);
    const LeaderTree tree = build_leader_tree(network);
    const Round start = network.clock();
    const auto items =
        network.locally([](NodeView node) { return std::vector((node.id() + 1) % 4, node.id()); });
    std::vector<NodeId> expected;
    for (NodeId node = 0; node < graph.size(); ++node) {
      expected.insert(expected.end(), (node + 1) % 4, node);
    }
    EXPECT_THAT(*broadcast(network, tree, items), UnorderedElementsAreArray(expected));
    EXPECT_EQ(network.clock() - start, (Round{4} * tree.depth) + expected.size() - 1);
  }
}

TEST(Convergecast, SumsOneItemPerRound) {
  for (const Graph& graph : sample_graphs()) {
    Network network(graph);
    const LeaderTree tree = build_leader_tree(network);
    const Round start = network.clock();
    const auto sums = convergecast<Count>(network, tree, 3, [](Count item) { return item + 1; });
    const Count n = graph.size();
    EXPECT_THAT(inspect(network, sums)[leader], ElementsAre(n, 2 * n, 3 * n));
    EXPECT_EQ(network.clock() - start, tree.depth + 2);
    const auto ids = network.locally([](NodeView node) { return node.id(); });
    EXPECT_EQ(*maximum_of_all(network, tree, ids), n - 1);
  }
}

TEST(BellmanFord, LooksOneArcFurtherInEachRound) {
  Network network(Graph(3, Orientation::directed, {{0, 2, 9}, {0, 1, 1}, {1, 2, 1}}));
  const auto labels = [&](NodeId root, Direction direction, Round rounds) {
    return Inspector::take(network, search_from_each(network, {root}, direction, rounds));
  };
  EXPECT_THAT(labels(0, Direction::out, 1)[2], ElementsAre(Label{9, 1}));
  EXPECT_THAT(labels(0, Direction::out, 2)[2], ElementsAre(Label{2, 2}));
  EXPECT_THAT(labels(2, Direction::in, 2)[0], ElementsAre(Label{2, 2}));
  EXPECT_THAT(labels(2, Direction::out, 2)[0], ElementsAre(Label{}));
}

}  // namespace
}  // namespace congest
