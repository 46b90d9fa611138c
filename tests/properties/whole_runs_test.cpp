// One property for each statement, on whole runs over the graphs that are likely to reach it.
// Every invariant is on in every run; a property answers for how often its own premise is met.

#include <gtest/gtest.h>

#include "properties/for_all.hpp"

namespace congest::test {
namespace {

void as_published(Options& options, Rng&) { options = {}; }
void deterministic(Options& options, Rng&) { options.algorithm = paper_algorithm; }

// Small graphs never need a set, so they reach Algorithm 7 and the draws only by `set-first`.
void searching(Options& options, Rng&) {
  options.algorithm = paper_algorithm;
  options.selection = Selection::set_first;
}
void drawing(Options& options, Rng& rng) {
  options.algorithm = randomized_algorithm;
  options.selection = Selection::set_first;
  options.seed = rng.word();
}

/// @tests{5.1}
TEST(Extension, GivesEveryNodeItsRouteInHPlusOneRoundsPerSource) {
  expect_statements({{"5.1", 200}}, 400, runs_on(GraphKind::any, 24));
}

/// @tests{1.1}
TEST(Theorem, EveryStepStaysWithinItsRoundsOnLargerGraphs) {
  expect_statements({{"1.1", 75}}, 150, runs_on(GraphKind::any, 64, as_published));
}

/// @tests{A.1}
TEST(Broadcast, DeliversKItemsOnceEachInFourDPlusKRounds) {
  expect_statements({{"A.1", 150}}, 300, runs_on(GraphKind::any, 20));
}

/// @tests{A.2}
TEST(Broadcast, DeliversAnItemOfEachNodeInFourDPlusNRounds) {
  expect_statements({{"A.2", 150}}, 300, runs_on(GraphKind::any, 20));
}

/// @tests{A.4}
TEST(Trees, AreConsistentOptimalAndComplete) {
  expect_statements({{"A.4", 200}}, 400, runs_on(GraphKind::detours, 20));
}

/// @tests{A.5}
TEST(Trees, TheSubtreesOfANodeFormAnOutTree) {
  expect_statements({{"A.5", 150}}, 300, runs_on(GraphKind::detours, 20));
}

/// @tests{A.6}
TEST(Trees, ThePathsToANodeFormAnInTree) {
  expect_statements({{"A.6", 150}}, 300, runs_on(GraphKind::detours, 20));
}

/// @tests{3.2}
TEST(Survey, FindsTheScoresAndTheHeavyNodes) {
  expect_statements({{"3.2", 150}}, 300, runs_on(GraphKind::any, 20));
}

/// @tests{3.3}
TEST(Survey, FindsThePathsOfTheStage) {
  expect_statements({{"3.3", 150}}, 300, runs_on(GraphKind::any, 20));
}

/// @tests{3.4}
TEST(Survey, FindsThePathsOfThePhase) {
  expect_statements({{"3.4", 150}}, 300, runs_on(GraphKind::long_paths, 20));
}

/// @tests{3.5}
TEST(Survey, CountsThePathsOfThePhase) {
  expect_statements({{"3.5", 150}}, 300, runs_on(GraphKind::any, 20));
}

/// @tests{3.6}
TEST(Removal, TakesExactlyTheSubtreesOfTheGivenNodes) {
  expect_statements({{"3.6", 150}}, 300, runs_on(GraphKind::hubs, 20));
}

/// @tests{3.7}
TEST(Removal, TakesHRoundsPerTree) {
  expect_statements({{"3.7", 150}}, 300, runs_on(GraphKind::any, 20));
}

/// @tests{A.13}
TEST(Search, TellsTheLeaderWhatEachPointCoversOfTheStage) {
  expect_statements({{"A.13", 75}}, 150, runs_on(GraphKind::any, 14, searching));
}

/// @tests{A.14}
TEST(Search, TellsTheLeaderWhatEachPointCoversOfThePhase) {
  expect_statements({{"A.14", 75}}, 150, runs_on(GraphKind::long_paths, 14, searching));
}

/// @tests{3.12}
TEST(Search, AnnouncesTheFirstGoodPoint) {
  expect_statements({{"3.12", 37}}, 150, runs_on(GraphKind::any, 14, searching));
}

/// @tests{A.7}
TEST(Blockers, CoverEveryPath) {
  expect_statements({{"A.7", 150}}, 300, runs_on(GraphKind::any, 20));
}

/// @tests{3.9}
TEST(Blockers, TakeFewSelectionSteps) {
  expect_statements({{"3.9", 150}}, 300, runs_on(GraphKind::long_paths, 20));
}

/// @tests{3.10}
TEST(Blockers, AreFew) { expect_statements({{"3.10", 150}}, 300, runs_on(GraphKind::any, 24)); }

/// @tests{A.12}
TEST(Blockers, TakeBoundedRoundsPerStepAndDraw) {
  expect_statements({{"A.12", 150}}, 300, runs_on(GraphKind::any, 20, drawing));
}

/// @tests{3.11}
TEST(Blockers, TakeBoundedRoundsWhenDrawn) {
  expect_statements({{"3.11", 150}}, 300, runs_on(GraphKind::long_paths, 20, drawing));
}

/// @tests{3.13}
TEST(Blockers, TakeBoundedRoundsWhenSearchedFor) {
  expect_statements({{"3.13", 150}}, 300, runs_on(GraphKind::any, 20, deterministic));
}

/// @tests{4.1}
TEST(Delivery, ServesFarPairsThroughSecondBlockers) {
  expect_statements({{"4.1", 100}}, 400, runs_on(GraphKind::long_paths, 24));
}

/// @tests{4.2}
TEST(Delivery, ServesPairsBehindABottleneck) {
  expect_statements({{"4.2", 100}}, 400, runs_on(GraphKind::hubs, 24));
}

/// @tests{4.3}
TEST(Delivery, CarriesEveryRemainingLabelByRoundRobin) {
  expect_statements({{"4.3", 200}}, 400, runs_on(GraphKind::any, 24));
}

/// @tests{4.4}
TEST(Delivery, ServesEveryNearPair) {
  expect_statements({{"4.4", 150}}, 300, runs_on(GraphKind::any, 24));
}

/// @tests{4.5}
TEST(Delivery, ServesNearPairsInBoundedRounds) {
  expect_statements({{"4.5", 150}}, 300, runs_on(GraphKind::hubs, 24));
}

/// @tests{4.6}
TEST(Frames, EachFrameSendsAMessageForEveryOpenBlocker) {
  expect_statements({{"4.6", 200}}, 400, runs_on(GraphKind::any, 24));
}

/// @tests{4.7}
TEST(Frames, EachStageDoublesTheProgress) {
  expect_statements({{"4.7", 150}}, 300, runs_on(GraphKind::hubs, 24));
}

/// @tests{4.8}
TEST(Frames, EachStageHalvesTheOpenBlockers) {
  expect_statements({{"4.8", 75}}, 300, runs_on(GraphKind::any, 24));
}

/// @tests{A.18}
TEST(Bottlenecks, SubtreeCountsAreRightAfterEveryCut) {
  expect_statements({{"A.18", 150}}, 300, runs_on(GraphKind::hubs, 24));
}

/// @tests{A.15}
TEST(Bottlenecks, LeaveNoLoadAboveTheLimit) {
  expect_statements({{"A.15", 200}}, 400, runs_on(GraphKind::hubs, 24));
}

/// @tests{A.16}
TEST(Bottlenecks, AreAtMostTheRootOfTheBlockers) {
  expect_statements({{"A.16", 100}}, 400, runs_on(GraphKind::hubs, 24));
}

/// @tests{A.17}
TEST(Bottlenecks, AreFoundInBoundedRounds) {
  expect_statements({{"A.17", 150}}, 300, runs_on(GraphKind::hubs, 24));
}

}  // namespace
}  // namespace congest::test
