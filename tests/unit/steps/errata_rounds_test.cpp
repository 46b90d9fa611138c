// The errata on rounds and thresholds. Each has the reading that fails, and then the repair.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <vector>

#include "check/snapshots/round_robin_recorder.hpp"
#include "steps/blocker/blocker_set.hpp"
#include "steps/blocker/good_set.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/events.hpp"
#include "steps/names.hpp"
#include "support/trials/first_step.hpp"
#include "support/trials/instances.hpp"
#include "support/trials/measured.hpp"
#include "support/trials/rig.hpp"

namespace congest::test {
namespace {

using Nodes = std::vector<NodeId>;

// The paper's number of stages. It stays more than 10⁻⁶ from zero, far beyond the error of a
// double.
double stages_as_written(double n) { return (std::log2(n) / (3 * std::log2(std::log2(n)))) - 1; }

TEST(ErratumE5, WhereTheStageCountIsNegativeTheRoundRobinStillHasMessagesToSend) {
  for (const NodeId nodes : {4U, 14U, 100U, 300U}) {
    EXPECT_LT(stages_as_written(nodes), 0) << nodes;
    const Cost cost = solve(unit_path(nodes)).cost;
    const auto round_robin = std::ranges::find(cost.steps, steps::round_robin, &StepCost::name);
    ASSERT_NE(round_robin, cost.steps.end());
    EXPECT_GT(round_robin->messages, 0) << nodes;
    say_measured("On {} nodes the paper gives {:.2f} stages, and {} messages have to be sent.",
                 nodes, stages_as_written(nodes), round_robin->messages);
  }
}

TEST(ErratumE5, WithoutARoundOfTheRoundRobinAPairIsLost) {
  const Solution solution = solve(unit_path(4));
  const Landmarks& landmarks = solution.components[0].landmarks;
  ASSERT_EQ(landmarks.blockers, Nodes{2});
  ASSERT_TRUE(landmarks.second_blockers.empty() && landmarks.bottlenecks.empty());

  EXPECT_FALSE(solve(unit_path(4), {.as_written = AsWritten::e5}).table.route(0, 3).reachable());
  EXPECT_EQ(solution.table.route(0, 3).distance, 3);
}

struct OpenBlockers : Observer {
  OpenBlockers() {
    on<RoundRobinDone>([this](const auto& event) {
      blockers = event.in_trees.roots.size();
      for (const auto& sent : messages.take()) {
        std::set<TreeIndex> open;
        for (const Forwarded& message : sent) open.insert(message.tree);
        most = std::max(most, open.size());
      }
    });
  }

  RoundRobinRecorder messages{*this};
  std::size_t blockers = 0;
  std::size_t most = 0;
};

TEST(ErratumE5, TheFirstStageCanHaveMoreOpenBlockersThanLemma48Allows) {
  const Graph ring(5, Orientation::undirected,
                   {{0, 1, 12}, {0, 2, 54}, {1, 4, 0}, {2, 3, 0}, {3, 4, 61}});
  OpenBlockers open;
  solve(ring, {}, {&open});
  const double two_thirds = std::pow(5, 2.0 / 3);
  EXPECT_LE(open.blockers, two_thirds * std::log2(5));  // As Algorithm 9 assumes.
  EXPECT_EQ(std::ceil(two_thirds / std::sqrt(std::log2(5))), 2);
  EXPECT_EQ(open.most, 3);
}

TEST(ErratumE6, BroadcastsInSequenceTakeQuadraticallyManyRoundsAndOnePipelineDoesNot) {
  for (const NodeId nodes : {8U, 32U, 128U}) {
    Rig rig(unit_path(nodes));
    const Stopwatch in_sequence(rig.network);
    Nodes heard;
    for (NodeId speaker = 0; speaker < nodes; ++speaker) {
      const auto speaks = mark_members(rig.network, {speaker});
      heard.push_back(broadcast_members(rig.network, rig.run.tree, speaks)->front());
    }
    EXPECT_GE(in_sequence.total(), nodes * (nodes - 1));
    const Round rounds_in_sequence = in_sequence.total();
    const Stopwatch pipelined(rig.network);
    EXPECT_EQ(*broadcast_members(rig.network, rig.run.tree, rig.network.per_node(true)), heard);
    EXPECT_LE(pipelined.total(), 5 * nodes);
    say_measured(
        "On a path of {} nodes, one broadcast per node takes {} rounds in sequence, and {} "
        "in one pipeline.",
        nodes, rounds_in_sequence, pipelined.total());
  }
}

// The first selection step on a ring with h = 2, where k = 5.
struct RingStep {
  explicit RingStep(const Nodes& order)
      : rig(unit_ring(order)),
        forest(build_csssp(rig.run, all_nodes(rig.network), 2, Direction::out)),
        cover(empty_cover(rig.network, forest)),
        survey(first_survey(rig.run, forest)) {}

  Draw draw() { return draw_set(rig.run, forest, cover.covered, survey); }
  Draw draw_until(const Nodes& wanted) {
    Draw drawn;
    for (int tries = 0; tries < 20'000 && drawn.nodes != wanted; ++tries) drawn = draw();
    return drawn;
  }

  Rig rig;
  Forest forest;
  PartialCover cover;
  Survey survey;
};

TEST(ErratumE8, NodesThatDrawTheirOwnPointsLeaveTheSampleSpace) {
  const SampleSpace space(96, 5);
  ASSERT_TRUE(space.contains(0, 0) && space.contains(1, 1));
  for (Count point = 0; point < space.points(); ++point) {
    EXPECT_FALSE(space.contains(point, 0) && space.contains(point, 1));
  }
}

TEST(ErratumE8, TheLeadersPointGivesAllNodesOneSetOfTheSpace) {
  RingStep step(strided_order(96, 1));
  for (int times = 0; times < 20; ++times) {
    const Draw draw = step.draw();
    const auto ranks = sample_space_of(step.survey).ranks_in(draw.point);
    EXPECT_TRUE(std::ranges::equal(draw.nodes, ranks));
  }
}

TEST(ErratumE8, TheObserverIsShownTheSetThatTheNodesDrewForEachPoint) {
  Count draws = 0;
  Observer observer;
  observer.on<SelectionMade>([&](const SelectionMade& event) {
    for (const Draw& draw : event.choice.draws) {
      Nodes shown;
      for (const Count rank : event.set_of_point(draw.point)) {
        shown.push_back(event.survey.heavy_nodes[rank]);
      }
      EXPECT_EQ(shown, draw.nodes);
      ++draws;
    }
  });
  solve(unit_ring(strided_order(40, 1)), {randomized_algorithm, 1, Selection::set_first},
        {&observer});
  EXPECT_GT(draws, 0);
}

TEST(ErratumE8, ANodeCannotTellAGoodSetFromABadOneButAWaveCan) {
  const Nodes set{0, 32, 64};
  Nodes huddled = strided_order(96, 1);
  std::ranges::stable_partition(huddled, [](NodeId node) { return node % 32 == 0; });
  RingStep apart(strided_order(96, 1));
  RingStep together(huddled);

  // Node 80 has the same links and paths in both rings, and has heard the same.
  for (const RingStep* step : {&apart, &together}) {
    EXPECT_EQ(step->rig.tree_path(step->forest, 78, 80), (Nodes{78, 79, 80}));
    EXPECT_EQ(step->rig.tree_path(step->forest, 80, 82), (Nodes{80, 81, 82}));
    EXPECT_EQ(step->survey.phase_paths, 96);
    EXPECT_EQ(step->survey.heavy_nodes.size(), 96);
    for (const NodeCount& score : step->survey.phase_scores) EXPECT_EQ(score.count, 2);
  }
  const Draw good = apart.draw_until(set);
  const Draw bad = together.draw_until(set);
  ASSERT_TRUE(good.nodes == set && bad.nodes == set);
  EXPECT_TRUE(good.good && good.stage_cover == 6);
  EXPECT_TRUE(!bad.good && bad.stage_cover == 4);
  say_measured(
      "Node 80 knows the same in both rings. The set {} covers {} paths of the first (good: "
      "{}) and {} of the second (good: {}).",
      set, good.stage_cover, good.good, bad.stage_cover, bad.good);
}

TEST(ErratumE9, WithOneSourceTheBroadcastsDominate) {
  for (const NodeId nodes : {8U, 64U, 512U}) {
    Rig rig(unit_path(nodes));
    const Forest forest = build_csssp(rig.run, {0}, 1, Direction::out);
    const Stopwatch watch(rig.network);
    EXPECT_EQ(find_blockers(rig.run, forest), Nodes{1});
    EXPECT_GE(watch.total(), nodes * forest.pass_rounds());
    say_measured("On a path of {} nodes with |S|h = {}, the blocker set takes {} rounds.", nodes,
                 forest.pass_rounds(), watch.total());
    // One step and the last count: six passes, three maxima and three broadcasts.
    EXPECT_LE(watch.total(),
              (6 * forest.pass_rounds()) + (Round{3} * 2 * nodes) + (Round{3} * 5 * nodes));
  }
}

TEST(ErratumE10, OnlyStageOneWithAnInclusiveThresholdCoversALonePath) {
  Rig rig(unit_path(2));
  const Forest forest = build_csssp(rig.run, {0, 1}, 1, Direction::out);
  const auto survey = first_survey(rig.run, forest);
  const Count top_score = std::ranges::max(inspect(rig.network, survey.scores).to_vector());
  EXPECT_LT(top_score, Thresholds().least_of_level(2));  // Stopping at stage 2 finds no node,
  EXPECT_EQ(top_score, Thresholds().least_of_level(1));  // and neither does score > (1 + ε)^0.
  EXPECT_EQ(survey.stage, 1);
  say_measured(
      "On one arc the top score is {}. Stage 2 needs a score of {}, and a strict test in "
      "stage 1 needs more than {}.",
      top_score, Thresholds().least_of_level(2), Thresholds().least_of_level(1));
  EXPECT_EQ(survey.heavy_nodes, Nodes{1});
}

TEST(ErratumE10, TheBoundOnAScoreNeedsItsFactorOfPaths) {
  // On the ring of 3,500 nodes with h = 1 every score is 1, and no single node is enough.
  EXPECT_LE(Thresholds().least_single_score(1, 1), 1);
  EXPECT_GT(Thresholds().least_single_score(1, 3500), 1);
}

}  // namespace
}  // namespace congest::test
