// Corrupted snapshots of the broadcasts, the trees and the answer.

#include <algorithm>

#include "check/statements/invariants.hpp"
#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

TEST(Broadcasts, AWrongLeaderTreeViolatesA1) {
  const auto fires = [](void (*corrupt)(LeaderTreeSnapshot&)) {
    expect_fires(
        "A.1", broom().leader_tree,
        [](CheckResults& results, const auto& tree) {
          check_leader_tree(results, broom().solved, tree);
        },
        corrupt);
  };
  fires([](auto& tree) { --tree.depth; });
  fires([](auto& tree) { tree.nodes[15].children.pop_back(); });
}

TEST(Broadcasts, ALostOrChangedItemViolatesA1OrA2) {
  const auto check = [](CheckResults& results, const BroadcastSnapshot& broadcast) {
    check_broadcast(results, broom().solved.scale(), broadcast);
  };
  for (const bool all_to_all : {false, true}) {
    const auto sound = std::ranges::find_if(broom().broadcasts, [&](const auto& broadcast) {
      return broadcast.all_to_all == all_to_all && !broadcast.offered.empty();
    });
    ASSERT_NE(sound, broom().broadcasts.end());
    const std::string_view id = all_to_all ? "A.2" : "A.1";
    expect_fires(id, *sound, check, [](auto& broadcast) { broadcast.delivered.pop_back(); });
    expect_fires(id, *sound, check, [](auto& broadcast) { ++broadcast.delivered[0]; });
  }
}

TEST(Trees, RecordsThatDoNotFitTogetherOrFallShortViolateA4) {
  const auto fires = [](void (*corrupt)(ForestSnapshot&)) {
    expect_fires(
        "A.4", broom().forest,
        [](CheckResults& results, const auto& forest) {
          check_forest(results, broom().solved, forest);
        },
        corrupt);
  };
  fires([](auto& forest) { std::swap(forest.roots[0], forest.roots[1]); });
  fires([](auto& forest) { forest.nodes[5].places.pop_back(); });
  fires([](auto& forest) { forest.nodes[5].places.push_back({39, 1, 0}); });
  fires([](auto& forest) { forest.nodes[5].places[0].parent = 1; });
  fires([](auto& forest) { --forest.nodes[5].places[0].depth; });
  fires([](auto& forest) { forest.nodes[5].child_ports[0] = 7; });
  fires([](auto& forest) { forest.nodes[5].distances[0] = 1000; });
  fires([](auto& forest) { --forest.height; });
  fires([](auto& forest) { ++forest.height; });
}

// Both trees are right by themselves: 0 → 1 → {2, 3} → 4, with a tie at node 4.
TEST(Trees, TwoThatBreakATieDifferentlyViolateA4) {
  const Recording run(
      Graph(5, Orientation::directed, {{0, 1, 1}, {1, 2, 1}, {1, 3, 1}, {2, 4, 1}, {3, 4, 1}}),
      {.hops = 3});
  expect_fires(
      "A.4", run.forest,
      [&](CheckResults& results, const auto& forest) { check_forest(results, run.solved, forest); },
      [](ForestSnapshot& forest) {
        forest.nodes[4].places[0].parent = 1;
        forest.nodes[2].child_ports.pop_back();
        for (Place& place : forest.nodes[2].places) --place.children_end;
        forest.nodes[3].child_ports.push_back(1);
        for (Place& place : forest.nodes[3].places) ++place.children_end;
      });
}

TEST(Answer, AnotherHeightOtherLandmarksOrASlowStepViolate11) {
  struct Whole {
    RunSummary run;
    Cost cost;
  };
  const auto fires = [](void (*corrupt)(Whole&)) {
    constexpr Round ample = 1'000'000;
    const RunSummary run{broom().solved.scale(), 2,     2,    12, Schedule::round_robin,
                         broom().landmarks,      ample, ample};
    expect_fires(
        "1.1", Whole{run, broom().solution.cost},
        [](CheckResults& results, const Whole& whole) {
          check_heights(results, whole.run);
          check_landmarks(results, whole.run, broom().landmarks);
          check_step_rounds(results, paper_algorithm.bounds(whole.run), whole.cost);
        },
        corrupt);
  };
  fires([](Whole& whole) { ++whole.run.hops; });
  fires([](Whole& whole) { ++whole.run.in_tree_height; });
  fires([](Whole& whole) { whole.run.landmarks.bottlenecks.push_back(39); });
  fires([](Whole& whole) { ++whole.cost.steps.back().rounds; });
  fires([](Whole& whole) { whole.cost.steps.push_back({"a step without a bound", 1}); });
}

}  // namespace
}  // namespace congest::check
