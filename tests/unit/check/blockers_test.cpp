// Corrupted snapshots of the selection steps and of the blocker set.

#include <algorithm>

#include "check/statements/invariants.hpp"
#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

void expect_step_fires(const Recording& run, std::string_view id,
                       void (*corrupt)(SelectionSnapshot&)) {
  expect_fires(
      id, run.selections.front(),
      [&](CheckResults& results, const auto& selection) {
        check_step(results, *run.trees, selection);
      },
      corrupt);
}

TEST(Survey, AWrongStagePhaseOrSizeViolates32To35) {
  expect_step_fires(broom(), "3.2", [](auto& step) { ++step.stage; });
  expect_step_fires(broom(), "3.2", [](auto& step) { step.heavy_nodes.pop_back(); });
  expect_step_fires(broom(), "3.3", [](auto& step) { step.stage_leaves.pop_back(); });
  expect_step_fires(broom(), "3.4", [](auto& step) { ++step.phase; });
  expect_step_fires(broom(), "3.5", [](auto& step) { ++step.phase_paths; });
}

// L(2) = 9.
TEST(Survey, APhaseOfMoreNodesThanAPathHasViolates34) {
  expect_fires(
      "3.4", SelectionSummary{.height = 2, .step = {1, 9}},
      [](CheckResults& results, const auto& step) { check_survey_rounds(results, {9, 1}, step); },
      [](auto& step) { ++step.step.phase; });
}

TEST(Choice, ANodeThatIsNotTheBestOrASetFromNowhereViolates39) {
  expect_step_fires(broom(), "3.9", [](auto& step) { step.chosen = {1}; });
  expect_step_fires(broom(), "3.9", [](auto& step) { step.is_good_set = true; });
}

TEST(Choice, IsRememberedForTheNextStep) {
  CheckResults results;
  CoverHistory history;
  const SelectionSnapshot& step = broom().selections.front();
  check_choice(results, *broom().trees, UncoveredPaths(*broom().trees, {}), step, history);
  EXPECT_EQ(history.last.value().stage, step.stage);
}

TEST(Choice, AStageOrAPhaseThatRisesViolates39) {
  const SelectionSnapshot& step = broom().selections.front();
  for (const auto level : {&Phase::stage, &Phase::phase}) {
    expect_fires(
        "3.9", CoverHistory{.last = broom().summaries.front().step},
        [&](CheckResults& results, CoverHistory history) {
          check_choice(results, *broom().trees, UncoveredPaths(*broom().trees, {}), step, history);
        },
        [&](CoverHistory& history) { --(*history.last.*level); });
  }
}

TEST(Choice, LessThanTwoThirdsOfTheTopScorePerNodeViolates310) {
  expect_fires(
      "3.10", Coverage{2, 12, 12},
      [](CheckResults& results, const Coverage& gain) { check_yield(results, gain, 9); },
      [](Coverage& gain) { --gain.stage; });
}

TEST(Search, AnotherSetOrNoneViolates312) {
  const Recording run = on_a_ring(paper_algorithm);
  expect_step_fires(run, "3.12", [](auto& step) { step.search->good_set = {1}; });
  expect_step_fires(run, "3.12", [](auto& step) { step.search->good_set.clear(); });
}

TEST(Draws, OneAfterTheGoodOneViolatesA12) {
  const Recording run = on_a_ring(randomized_algorithm);
  expect_step_fires(run, "A.12", [](auto& step) { step.draws.push_back(step.draws.back()); });
}

// 4,096 paths of one node each: too many for a single node, and every point is good.
const Sampling& wide_step() {
  static const Sampling sampling = [] {
    PathSystem system{4096};
    for (NodeId node = 0; node < system.nodes; ++node) system.paths.push_back({node});
    return Sampling(system);
  }();
  return sampling;
}

TEST(GoodSets, FewHeavyNodesOrAWrongSingleNodeTestViolateA8) {
  const auto check = [](CheckResults& results, const Phase& step) {
    check_single_node_test(results, step, false);
  };
  // (1 + ε)/δ_1³ is 3490.08.
  const Phase least{1, 1, 3491, 3491, 1};
  expect_fires("A.8", least, check, [](Phase& step) { --step.heavy_nodes; });
  expect_fires("A.8", least, check, [](Phase& step) { --step.phase_paths; });
  expect_fires("A.8", least, check, [](Phase& step) { ++step.best_score; });
}

// With ε = 1/15, δ_1 is 1/15 too, and (1 + ε)/δ_1³ is exactly 3,600.
TEST(GoodSets, TheHeavyNodesCanMeetTheBoundOfA8Exactly) {
  PathSystem ring{3600};
  for (NodeId node = 0; node < ring.nodes; ++node) ring.paths.push_back({node});
  const Phase step = Sampling(ring, {.epsilon = {1, 15}}).step();
  EXPECT_FALSE(step.one_node_suffices());
  EXPECT_EQ(step.heavy_nodes, enough_heavy_nodes(step.constants, step.phase));
  expect_fires(
      "A.8", step,
      [](CheckResults& results, const Phase& it) { check_single_node_test(results, it, false); },
      [](Phase& it) { --it.heavy_nodes; });
}

// Just enough points are `barely` right, at the front, the middle or the back. One of those that
// turns `bad` is one too few.
void expect_share(std::string_view id, const auto& check, Count enough, const Coverage& barely,
                  const Coverage& bad) {
  for (const Count start : {Count{0}, (4096 - enough) / 2, 4096 - enough}) {
    std::vector census(4096, bad);
    std::fill_n(&census[start], enough, barely);
    expect_fires_at_each(
        id, census, 3,
        [&](CheckResults& results, const auto& counted) {
          check(results, wide_step().step(), counted);
        },
        [&](auto& counted, Count third) { counted[start + (third * (enough - 1) / 2)] = bad; });
  }
}

// A usual set has 222 to 290 nodes. One of 256 must cover 198 paths of P_i, and any 139 of P_ij.
TEST(GoodSets, OnePointTooFewViolatesA9A10A11Or38) {
  expect_share("A.9", check_shares, 4096 * 3 / 4, {222, 256, 256}, {221, 256, 256});
  expect_share("A.9", check_shares, 4096 * 3 / 4, {290, 256, 256}, {291, 256, 256});
  expect_share("A.10", check_shares, 4096 / 2, {256, 198, 139}, {256, 197, 139});
  expect_share("A.11", check_shares, 4096 * 5 / 8, {256, 198, 139}, {256, 198, 138});
  expect_share("3.8", check_good_share, 4096 / 8, {256, 198, 139}, {256, 197, 139});
  expect_share("3.8", check_good_share, 4096 / 8, {256, 198, 139}, {256, 198, 138});
}

// Node 4 is light, so its path is in no stage. The other paths of one node are in no phase.
TEST(GoodSets, ACensusCountsEachPathOnceForEachPoint) {
  const Sampling sampling({5, {{0, 1}, {0, 1}, {2, 3}, {2}, {3}, {4}}});
  EXPECT_EQ(sampling.step().phase_paths, 3);
  const std::vector<std::vector<Count>> sets{{0, 1}, {}, {1, 2, 3}};
  std::vector<Count> figures;
  for (const Coverage& set : sampling.census_of(3, [&](Count point) { return sets[point]; })) {
    figures.insert(figures.end(), {set.size, set.stage, set.phase});
  }
  EXPECT_EQ(figures, (std::vector<Count>{2, 2, 2, 0, 0, 0, 3, 5, 3}));
}

TEST(Blockers, AnOpenPathOrADroppedBlockerViolatesA7) {
  expect_fires(
      "A.7", broom().landmarks.blockers,
      [](CheckResults& results, const auto& blockers) {
        check_blockers(results, *broom().trees, blockers);
      },
      [](auto& blockers) { std::erase(blockers, broom().selections.back().chosen[0]); });
  expect_fires(
      "A.7", CoverHistory{},
      [](CheckResults& results, const auto& history) {
        check_blockers(results, *broom().trees, broom().landmarks.blockers, history);
      },
      [](auto& history) { history.blockers = {39}; });
}

// With ε = 1/20 and δ = 1/30: γ = 17/20, L(1000) = 142, L(9) = 46 and C = 226,800.
TEST(Blockers, TheBoundsOf39And310FollowEpsilonAndDelta) {
  const BlockerConstants constants{{1, 20}, {1, 30}};
  EXPECT_EQ(most_selection_steps(constants, 1000, 9), Count{226'800} * 142 * 46 * 10);
  EXPECT_EQ(most_greedy_blockers(constants, 500, 1000, 9), 529);
  expect_fires(
      "3.10", Coverage{2, 17, 17},
      [&](CheckResults& results, const Coverage& gain) {
        check_yield(results, gain, 10, constants);
      },
      [](Coverage& gain) { --gain.stage; });
}

TEST(Blockers, ABoundOnStepsPastSixtyFourBitsDoesNotWrapAround) {
  EXPECT_EQ(most_selection_steps({{1, 1000}, {1, 1000}}, 100'000'000, 1000), ~Count{0});
}

// One path of 9 nodes on 10: L(1) = 1 and L(9) = 28.
TEST(Blockers, TooManyViolate310AndTooManyStepsViolate39) {
  const auto trees = trees_from_parents(10, 9, {0}, {{no_node, 0, 1, 2, 3, 4, 5, 6, 7, 8}});
  expect_fires(
      "3.10", std::vector<NodeId>{4},
      [&](CheckResults& results, const auto& blockers) {
        check_blockers(results, trees, blockers);
      },
      [](auto& blockers) { blockers.push_back(5); });
  expect_fires(
      "3.9", CoverHistory{.steps = Count{14976} * 28},
      [&](CheckResults& results, const auto& history) {
        check_blockers(results, trees, {4}, history);
      },
      [](auto& history) { ++history.steps; });
}

}  // namespace
}  // namespace congest::check
