// What counts as a premise, what a failure is called, and networks at the edge of what may run.

#include <gmock/gmock.h>

#include <stdexcept>

#include "check/checker.hpp"
#include "steps/csssp/csssp.hpp"
#include "support/thread_cluster.hpp"
#include "support/trials/instances.hpp"
#include "support/trials/rig.hpp"
#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

// The path 0, 1, 2, 3, from both of its ends.
TEST(Premises, AreCountedOnlyWhereTheyArise) {
  const auto trees = trees_from_parents(4, 3, {0, 3}, {{no_node, 0, 1, 2}, {1, 2, 3, no_node}});
  CheckResults results;
  check_out_trees(results, trees);
  check_in_trees(results, trees);
  check_single_node_test(results, {1, 1, 3490, 3490, 1}, true);
  check_single_node_test(results, {1, 1, 3491, 3491, 1}, false);
  // With node 2 cut, only node 1 owes anything: one message to blocker 0.
  check_frame_progress(results, trees, {.bottlenecks = {2}, .sent = {{}, {{1, 0, 1}}, {}, {}}});
  const Findings findings = results.findings();
  EXPECT_EQ(findings.at("A.5").checks, 2);
  EXPECT_EQ(findings.at("A.6").checks, 2);
  EXPECT_EQ(findings.at("A.8").checks, 1);
  EXPECT_EQ(findings.at("4.6").checks, 1);
}

TEST(Premises, OfAWholeRunCountItsPairsAndTrees) {
  // Node 1 leads nowhere, so its tree is a bare root; the last root has a child.
  const Graph graph(3, Orientation::directed, {{0, 1, 1}, {2, 0, 1}});
  const Findings findings = checked_solve(graph, {.hops = 3}).findings;
  EXPECT_EQ(findings.at("5.1").checks, 3);
  EXPECT_EQ(findings.at("A.4").checks, 2);
}

TEST(Trees, AnInTreeThatLacksAnyOneNodeViolatesA4) {
  for (NodeId root = 0; root < 2; ++root) {
    const SolvedGraph solved(Graph(2, Orientation::directed, {{1 - root, root, 1}}));
    ForestSnapshot bare{{root}, 1, Direction::in, std::vector<Memberships>(2)};
    bare.nodes[root] = {{Place{}}, {0}};
    EXPECT_EQ(violated_by([&](CheckResults& results) { check_forest(results, solved, bare); }),
              "A.4");
  }
}

TEST(Blockers, OneThatIsNoNodeHasNoLabels) {
  const SolvedGraph solved(test::unit_path(2));
  const auto verdict = [&](const Label& label) {
    return violated_by([&](CheckResults& results) {
      check_blocker_distances(results, solved, {2}, {{label}, {label}});
    });
  };
  EXPECT_EQ(verdict({}), "");
  EXPECT_EQ(verdict(Label::zero()), "1.1");
}

// On 8 nodes with 4 blockers, K = 16: four may be open at frame 4, and two at frame 8, the last.
TEST(Frames, ThreeBlockersThatAreOpenAtTheLastFrameViolate48) {
  const auto verdict = [](std::size_t open) {
    std::vector parents(4, std::vector(8, no_node));
    for (NodeId tree = 0; tree < open; ++tree) parents[tree][7] = tree;
    const Trees trees = trees_from_parents(8, 1, {0, 1, 2, 3}, parents, Direction::in);
    return violated_by([&](CheckResults& results) {
      check_open_blockers(results, trees, {.sent = ForwardedBySender(8)});
    });
  };
  EXPECT_EQ(verdict(2), "");
  EXPECT_EQ(verdict(3), "4.8");
}

TEST(Measures, NothingWhereSomethingWasDueIsTheTightestOfAll) {
  const Measure nothing{0, 1, "paths", true};
  EXPECT_TRUE(nothing.tighter_than({1, 5, "paths", true}));
}

TEST(GoodSets, TheRoundsOfASearchIncludeBothOfItsSums) {
  const SearchRounds rounds = on_a_ring(paper_algorithm).summaries.front().search.value();
  EXPECT_GT(rounds.total, rounds.stage_sums + rounds.phase_sums);
}

TEST(Premises, OfADeliveryLeaveOutABlockersOwnLabel) {
  const auto run = checked_solve(test::unit_path(3), {.hops = 1});
  EXPECT_THAT(run.solution.value().components[0].landmarks.blockers, testing::ElementsAre(1, 2));
  EXPECT_EQ(run.findings.at("4.4").checks, 3);  // From 0 to both, and from 1 to 2.
}

TEST(Trees, RootsOutOfOrderOrPastTheLastNodeAreNamedAsSuch) {
  for (const NodeId last : {0, 40}) {
    ForestSnapshot forest = broom().forest;
    forest.roots.back() = last;
    CheckResults results;
    EXPECT_THAT([&] { assemble_trees(results, broom().solved, forest); },
                ThrowsMessage<Violated>(HasSubstr("increasing order")));
  }
}

TEST(Draws, ForASetThatIsNotNeededEndAfterSixteen) {
  std::size_t most = 0;
  Observer observer;
  observer.on<SelectionMade>(
      [&](const SelectionMade& event) { most = std::max(most, event.choice.draws.size()); });
  for (std::uint64_t seed = 1; seed <= 100; ++seed) {
    Options options{randomized_algorithm, 3, Selection::set_first};
    options.seed = seed;
    solve(test::unit_path(12), options, {&observer});
  }
  EXPECT_EQ(most, 16);
}

TEST(UncoveredPaths, CountTheirHeavyNodes) {
  const UncoveredPaths open(*broom().trees, {});
  EXPECT_EQ(open.step.heavy_nodes, broom().selections.front().heavy_nodes.size());
}

TEST(Trees, AListOfChildrenThatEndsBeforeItBeginsOrPastAllIsBroken) {
  for (const std::uint32_t end : {0U, 1000U}) {
    ForestSnapshot forest = broom().forest;
    forest.nodes[5].places.back().children_end = end;
    CheckResults results;
    EXPECT_THAT([&] { assemble_trees(results, broom().solved, forest); },
                ThrowsMessage<Violated>(HasSubstr("broken list")));
  }
}

TEST(Trees, APlaceInAnEarlierTreeThatListsNoSuchNodeIsCalledAStray) {
  ForestSnapshot forest = broom().forest;
  forest.nodes[5].places.insert(forest.nodes[5].places.begin(), {0, 1, 0});
  CheckResults results;
  EXPECT_THAT([&] { assemble_trees(results, broom().solved, forest); },
              ThrowsMessage<Violated>(HasSubstr("does not hang from the root")));
}

TEST(Checker, TakesNoOtherForestForTheOneThatWasAnnounced) {
  RunChecker checker(paper_algorithm);
  test::Rig rig(test::unit_path(3), {}, checker);
  const auto announced = [&] { return build_csssp(rig.run, {0, 1}, 1, Direction::out); };
  Forest forest = announced();
  forest.height = 2;
  EXPECT_EQ(checker.trees_of(forest).height, 2);
  forest = announced();
  forest.direction = Direction::in;
  EXPECT_EQ(checker.trees_of(forest).direction, Direction::in);
  forest = announced();
  forest.roots = {0, 2};
  EXPECT_THROW(checker.trees_of(forest), Violated);
}

Outcome drive_against_the_model(Network&, const Options&, const Observer&) {
  throw ModelViolation("round 1: node 0 sent twice");
}

TEST(Checker, ReturnsABreachOfTheModelAsAViolationOf11) {
  Options options;
  options.algorithm.drive = drive_against_the_model;
  const auto [solution, findings] = checked_solve(test::unit_path(2), options);
  EXPECT_FALSE(solution);
  ASSERT_TRUE(findings.violation);
  EXPECT_THAT(findings.violation->describe(), HasSubstr("the CONGEST model is broken"));
}

TEST(Networks, NeedANodeForEachProcessSoTheOthersSitOutASmallComponent) {
  EXPECT_THAT([] { const Network network(Graph(0, Orientation::directed, {})); },
              ThrowsMessage<std::invalid_argument>(testing::StartsWith("a network needs")));
  const auto components = test::ThreadCluster::run(3, [](Cluster& cluster) {
    if (cluster.process() == 2) {
      EXPECT_THROW(Network(test::unit_path(2), &cluster), std::invalid_argument);
    }
    return solve(test::unit_path(2), {}, {.cluster = &cluster}).components.size();
  });
  EXPECT_THAT(components, testing::ElementsAre(1, 1, 0));
}

}  // namespace
}  // namespace congest::check
