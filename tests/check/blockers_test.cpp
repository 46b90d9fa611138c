// Corrupted snapshots of the selection steps and of the blocker set.

#include <algorithm>

#include "check/recording.hpp"
#include "check/statements/invariants.hpp"
#include "trials/instances.hpp"

namespace congest::check {
namespace {

void check_step(Ledger& ledger, const Trees& trees, const SelectionSnapshot& selection) {
  const OpenPaths open(trees, selection.earlier);
  check_survey(ledger, trees, open, selection);
  const Sampling sampling(open.as_system(trees));
  if (selection.search) check_search(ledger, sampling, sampling.census(), *selection.search);
  check_draws(ledger, sampling, selection.draws);
  CoverHistory history;
  check_choice(ledger, trees, open, selection, history);
  check_removal(ledger, trees, history.blockers, false, selection.covered);
}

void expect_step_fires(const Recording& run, std::string_view id,
                       void (*corrupt)(SelectionSnapshot&)) {
  expect_fires(
      id, run.selections.front(),
      [&](Ledger& ledger, const auto& selection) { check_step(ledger, *run.trees, selection); },
      corrupt);
}

TEST(Survey, WrongScoresOrHeavyNodesViolate32) {
  expect_step_fires(broom(), "3.2", [](auto& step) { ++step.scores[3]; });
  expect_step_fires(broom(), "3.2", [](auto& step) { ++step.stage; });
  expect_step_fires(broom(), "3.2", [](auto& step) { step.heavy_nodes.pop_back(); });
}

TEST(Survey, AWrongMarkOfTheStageViolates33) {
  expect_step_fires(broom(), "3.3", [](auto& step) { step.stage_leaves[2] ^= 1U; });
}

TEST(Survey, AWrongCountPhaseOrMarkViolates34) {
  expect_step_fires(broom(), "3.4", [](auto& step) { ++step.heavy_counts[2]; });
  expect_step_fires(broom(), "3.4", [](auto& step) { ++step.phase; });
  expect_step_fires(broom(), "3.4", [](auto& step) { step.phase_leaves[2] ^= 1U; });
}

TEST(Survey, AWrongSizeOrScoreWithinThePhaseViolates35) {
  expect_step_fires(broom(), "3.5", [](auto& step) { ++step.phase_paths; });
  expect_step_fires(broom(), "3.5", [](auto& step) { ++step.phase_scores[0].count; });
  expect_step_fires(broom(), "3.5", [](auto& step) { ++step.phase_scores[0].node; });
}

TEST(Removal, APlaceTooManyOrTooFewViolates36) {
  expect_step_fires(broom(), "3.6", [](auto& step) { step.covered[0] = 1; });
  expect_step_fires(broom(), "3.6", [](auto& step) { *std::ranges::find(step.covered, 1U) = 0; });
}

TEST(Choice, ANodeThatIsNotTheBestOrASetFromNowhereViolates39) {
  expect_step_fires(broom(), "3.9", [](auto& step) { step.chosen = {1}; });
  expect_step_fires(broom(), "3.9", [](auto& step) { step.is_good_set = true; });
}

TEST(Choice, AStageThatRisesViolates39) {
  const SelectionSnapshot& step = broom().selections.front();
  expect_fires(
      "3.9", CoverHistory{.last = broom().summaries.front().step},
      [&](Ledger& ledger, CoverHistory history) {
        check_choice(ledger, *broom().trees, OpenPaths(*broom().trees, {}), step, history);
      },
      [](CoverHistory& history) { --history.last->stage; });
}

TEST(Choice, LessThanTwoThirdsOfTheTopScorePerNodeViolates310) {
  expect_fires(
      "3.10", Coverage{2, 12, 12},
      [](Ledger& ledger, const Coverage& gain) { check_yield(ledger, gain, 9); },
      [](Coverage& gain) { --gain.stage; });
}

Recording on_a_ring(const Algorithm& algorithm) {
  return {test::unit_ring(test::strided_order(12, 1)), {algorithm, 1, Selection::set_first}};
}

TEST(Search, WrongSumsViolateA13AndA14AndAnotherSetViolates312) {
  const Recording run = on_a_ring(paper_algorithm);
  expect_step_fires(run, "A.13", [](auto& step) { ++step.search->stage_cover[3]; });
  expect_step_fires(run, "A.14", [](auto& step) { ++step.search->phase_cover[3]; });
  expect_step_fires(run, "3.12", [](auto& step) { step.search->good_set = {1}; });
  expect_step_fires(run, "3.12", [](auto& step) { step.search->good_set.clear(); });
}

TEST(Draws, AWrongSetCountOrJudgementViolatesA12) {
  const Recording run = on_a_ring(randomized_algorithm);
  expect_step_fires(run, "A.12", [](auto& step) { step.draws[0].nodes.push_back(11); });
  expect_step_fires(run, "A.12", [](auto& step) { ++step.draws[0].stage_cover; });
  expect_step_fires(run, "A.12", [](auto& step) { ++step.draws[0].phase_cover; });
  expect_step_fires(run, "A.12", [](auto& step) { step.draws[0].good = !step.draws[0].good; });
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
  const auto check = [](Ledger& ledger, const Phase& step) {
    check_single_node_test(ledger, step, false);
  };
  expect_fires("A.8", wide_step().step(), check, [](Phase& step) { step.heavy_nodes = 3000; });
  expect_fires("A.8", wide_step().step(), check, [](Phase& step) { step.best_score = 2; });
}

// With `spoilt` bad points the share is just met, and with one more it is not.
void expect_share(std::string_view id, const auto& check, Count spoilt, Count Coverage::* field) {
  std::vector<Coverage> census = wide_step().census();
  ASSERT_EQ(census.size(), 4096);
  for (Count point = 0; point < spoilt; ++point) census[point].*field = 0;
  expect_fires(
      id, census,
      [&](Ledger& ledger, const auto& counted) { check(ledger, wide_step().step(), counted); },
      [&](auto& counted) { counted[spoilt].*field = 0; });
}

TEST(GoodSets, OnePointTooFewViolatesA9A10A11Or38) {
  expect_share("A.9", check_shares, 4096 / 4, &Coverage::size);
  expect_share("A.10", check_shares, 4096 / 2, &Coverage::stage);
  expect_share("A.11", check_shares, 4096 * 3 / 8, &Coverage::phase);
  expect_share("3.8", check_good_share, 4096 * 7 / 8, &Coverage::stage);
}

TEST(Blockers, AnOpenPathOrADroppedBlockerViolatesA7) {
  expect_fires(
      "A.7", broom().landmarks.blockers,
      [](Ledger& ledger, const auto& blockers) {
        check_blockers(ledger, *broom().trees, blockers);
      },
      [](auto& blockers) { std::erase(blockers, broom().selections.back().chosen[0]); });
  expect_fires(
      "A.7", CoverHistory{},
      [](Ledger& ledger, const auto& history) {
        check_blockers(ledger, *broom().trees, broom().landmarks.blockers, history);
      },
      [](auto& history) { history.blockers = {39}; });
}

// One path of 9 nodes on 10: L(1) = 1 and L(9) = 28.
TEST(Blockers, TooManyViolate310AndTooManyStepsViolate39) {
  const auto trees = trees_from_parents(10, 9, {0}, {{no_node, 0, 1, 2, 3, 4, 5, 6, 7, 8}});
  expect_fires(
      "3.10", std::vector<NodeId>{4},
      [&](Ledger& ledger, const auto& blockers) { check_blockers(ledger, trees, blockers); },
      [](auto& blockers) { blockers.push_back(5); });
  expect_fires(
      "3.9", CoverHistory{.steps = Count{14976} * 28},
      [&](Ledger& ledger, const auto& history) { check_blockers(ledger, trees, {4}, history); },
      [](auto& history) { ++history.steps; });
}

}  // namespace
}  // namespace congest::check
