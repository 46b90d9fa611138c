#include "graph/graph.hpp"

#include <gtest/gtest.h>

#include <span>
#include <stdexcept>
#include <vector>

#include "graph/components.hpp"
#include "graph/generators.hpp"
#include "graph/hash.hpp"
#include "graph/integer_roots.hpp"

namespace congest {
namespace {

TEST(Graph, DropsLoopsAndKeepsTheLightestParallelEdge) {
  const std::vector<Edge> edges{{1, 0, 7}, {0, 1, 9}, {1, 1, 0}, {0, 1, 8}};
  EXPECT_EQ(Graph(2, Orientation::undirected, edges).edges(), (std::vector<Edge>{{0, 1, 7}}));
  EXPECT_EQ(Graph(2, Orientation::directed, edges).edges(),
            (std::vector<Edge>{{0, 1, 8}, {1, 0, 7}}));
}

TEST(Graph, RefusesAnEdgeToNoNode) {
  EXPECT_THROW(Graph(2, Orientation::directed, {{0, 2, 1}}), std::invalid_argument);
}

TEST(Components, KeepTheOrderAndNamesOfTheirNodes) {
  const auto components =
      split_into_components(Graph(5, Orientation::directed, {{4, 1, 3}, {0, 3, 2}}));
  ASSERT_EQ(components.size(), 3);
  EXPECT_EQ(components[1].nodes, (std::vector<NodeId>{1, 4}));
  EXPECT_EQ(components[1].graph.edges(), (std::vector<Edge>{{1, 0, 3}}));
  EXPECT_EQ(components[1].graph.name(1), "4");
  EXPECT_EQ(components[2].graph.size(), 1);
}

TEST(IntegerRoots, AreExactAroundPerfectPowers) {
  for (const std::uint64_t root : {2U, 3U, 10U, 1000U, 2'000'000U}) {
    EXPECT_EQ(floor_sqrt((root * root) - 1), root - 1);
    EXPECT_EQ(ceil_sqrt(root * root), root);
    EXPECT_EQ(ceil_sqrt((root * root) + 1), root + 1);
    EXPECT_EQ(ceil_cbrt(root * root * root), root);
    EXPECT_EQ(ceil_cbrt((root * root * root) + 1), root + 1);
  }
}

TEST(Generators, MakeConnectedGraphsOfTheSizeAndWeightsAskedFor) {
  for (const auto name : std::span(family_names).first(plain_families)) {
    for (NodeId nodes = 1; nodes <= 30; ++nodes) {
      const Family family = family_named(name).value_or(Family::path);
      const Graph graph = generate({family, nodes, nodes, 3, 5, Orientation::directed});
      EXPECT_EQ(graph.size(), nodes);
      EXPECT_EQ(split_into_components(graph).size(), 1) << name << ' ' << nodes;
      for (const Edge& edge : graph.edges()) {
        const bool spoke = family == Family::wheel && (edge.from == 0 || edge.to == 0);
        EXPECT_GE(edge.weight, 3);
        EXPECT_LE(edge.weight, spoke ? 5 * ceil_sqrt(nodes) : 5);
      }
    }
  }
}

TEST(Generators, MakeHostileGraphsOfEverySizeFromThatAlone) {
  for (const auto name : std::span(family_names).subspan(plain_families)) {
    const Family family = family_named(name).value_or(Family::path);
    for (NodeId nodes = 1; nodes <= 70; ++nodes) {
      const Graph graph = generate({family, nodes});
      EXPECT_EQ(graph.size(), nodes);
      EXPECT_TRUE(graph.directed());
      EXPECT_EQ(split_into_components(graph).size(), 1) << name << ' ' << nodes;
      EXPECT_EQ(graph.edges(), generate({family, nodes, 9, 3, 5}).edges());
    }
  }
}

TEST(Generators, GiveTheSameGraphsOnEveryPlatform) {
  std::uint64_t digest = 0;
  for (const auto name : std::span(family_names).first(plain_families)) {
    const Graph graph = generate({family_named(name).value_or(Family::path), 40, 7});
    for (const Edge& edge : graph.edges()) {
      digest = mix(mix(mix(digest, edge.from), edge.to), edge.weight.hash());
    }
  }
  EXPECT_EQ(digest, 56137062350852826U);
}

}  // namespace
}  // namespace congest
