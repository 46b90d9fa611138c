// The four statements that carry the most weight, on inputs of their own and in greater numbers.

#include <gtest/gtest.h>

#include "apsp/observer.hpp"
#include "check/checked_solve.hpp"
#include "properties/for_all.hpp"
#include "steps/blocker/events.hpp"
#include "support/trials/instances.hpp"
#include "support/trials/loaded_trees.hpp"
#include "support/trials/path_recipe.hpp"
#include "support/trials/tree_collection.hpp"

namespace congest::test {
namespace {

Generator<TreeCollection> in_trees_on(GraphKind kind, NodeId most_nodes) {
  return [=](Rng& rng) {
    TreeCollection trees = draw_tree_collection(rng, kind, most_nodes);
    trees.direction = Direction::in;
    return trees;
  };
}

// The graph with its ids shuffled, a few weights changed and a few arcs added.
Graph disturbed(const Graph& graph, Rng& rng) {
  const NodeId size = graph.size() + rng.below(3);
  std::vector<Edge> arcs = graph.edges();
  for (NodeId more = rng.below(4); more > 0; --more) {
    arcs.push_back({rng.below(size), rng.below(size), rng.below(3)});
  }
  const std::vector<NodeId> ids = rng.permutation(size);
  for (Edge& arc : arcs)
    arc = {ids[arc.from], ids[arc.to], rng.one_in(12) ? rng.below(3) : arc.weight};
  return {size, Orientation::directed, arcs};
}

/// @tests{A.4} @tests{A.5} @tests{A.6}
TEST(DeepTrees, AreConsistentForAnyRootsHeightAndDirection) {
  expect_statements<TreeCollection>(
      {{"A.4", 3000}, {"A.5", 2000}, {"A.6", 2000}}, 5000, [](Rng& rng) {
        return draw_tree_collection(rng, rng.one_in(3) ? GraphKind::any : GraphKind::detours, 16);
      });
}

// Random graphs seldom have a label that improves in the very last round, and ties there as well.
/// @tests{A.4}
TEST(DeepTrees, AreConsistentNearTheCounterexamplesToOtherConstructions) {
  expect_statements<Trial>({{"A.4", 1500}}, 2000, [](Rng& rng) -> Trial {
    if (rng.one_in(2)) return {disturbed(late_tie_graph(), rng), {.hops = 3}};
    return {disturbed(rng.one_in(2) ? orphan_graph() : missing_subpath_graph(), rng), {.hops = 2}};
  });
}

/// @tests{A.7} @tests{3.9} @tests{3.10}
TEST(DeepBlockers, AreFewAndCoverThePathsOfAnyRoots) {
  expect_statements<TreeCollection>(
      {{"A.7", 300}, {"3.9", 300}, {"3.10", 300}}, 1000, [](Rng& rng) {
        TreeCollection trees = draw_tree_collection(rng, GraphKind::any, 28);
        trees.direction = Direction::out;
        vary_constants(trees.trial.options, rng);
        return trees;
      });
}

/// @tests{A.8} @tests{A.9} @tests{A.10} @tests{A.11} @tests{3.8}
TEST(DeepGoodSets, FillTheirShareOfTheSampleSpaceWhereNoSingleNodeSuffices) {
  expect_statements<PathRecipe>({{"A.8", 80}, {"A.9", 80}, {"A.10", 80}, {"A.11", 80}, {"3.8", 80}},
                                150, draw_path_recipe);
}

/// @tests{A.13} @tests{A.14} @tests{3.12} @tests{A.12}
TEST(DeepGoodSets, AreCountedAndJudgedRightlyWhereASetHasSeveralNodes) {
  expect_statements<Trial>({{"A.13", 9}, {"A.14", 9}, {"3.12", 9}, {"A.12", 90}}, 90, [](Rng& rng) {
    Trial trial = draw_wide_ring(rng);
    trial.options.epsilon = draw_constant(rng);
    return trial;
  });
  Count with_several = 0;
  for_all<Trial>(90, draw_wide_ring, [&](const Trial& trial) {
    bool several = false;
    Observer observer;
    observer.on<SelectionMade>(
        [&](const SelectionMade& event) { several |= event.choice.nodes.size() > 1; });
    const auto run = checked_solve(trial.graph, trial.options, {&observer});
    with_several += several ? 1 : 0;
    return run.solution ? "" : run.findings.violation->describe();
  });
  expect_often("a good set of several nodes", with_several, 45);
}

/// @tests{A.15} @tests{A.16} @tests{A.17} @tests{A.18}
TEST(DeepBottlenecks, AreFewAndLeaveNoHighLoadInAnyInTrees) {
  expect_statements({{"A.15", 2000}, {"A.16", 1000}, {"A.17", 2000}, {"A.18", 2000}}, 3000,
                    in_trees_on(GraphKind::hubs, 28));
}

/// @tests{A.15} @tests{A.16}
TEST(DeepBottlenecks, AreFewWhereDeepTreesNeedSeveralCuts) {
  expect_statements({{"A.15", 200}, {"A.16", 80}}, 300, in_trees_on(GraphKind::long_paths, 64));
}

/// @tests{4.3} @tests{4.6} @tests{4.7} @tests{4.8}
TEST(DeepFrames, MakeProgressInShortestPathTreesOfAnyRoots) {
  expect_statements({{"4.3", 1000}, {"4.6", 1000}, {"4.7", 1000}, {"4.8", 500}}, 2000,
                    in_trees_on(GraphKind::any, 28));
}

/// @tests{4.3} @tests{4.6} @tests{4.7} @tests{4.8}
TEST(DeepFrames, MakeProgressInAnyTreesLoadedUpToTheLimit) {
  expect_statements<LoadedTrees>({{"4.3", 2000}, {"4.6", 2000}, {"4.7", 2000}, {"4.8", 1500}}, 3000,
                                 [](Rng& rng) { return draw_loaded_trees(rng, 28); });
}

}  // namespace
}  // namespace congest::test
