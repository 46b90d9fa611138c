// What the tests of `solve --structures` cannot reach on a small graph.

#include "report/structure_recorder.hpp"

#include <gtest/gtest.h>

#include "graph/generators.hpp"
#include "support/trials/hitting_trials.hpp"

namespace congest {
namespace {

TEST(StructureRecorder, FollowsTheStepsOfAHittingSetInTheInTrees) {
  Observer observer;
  const StructureRecorder recorder(observer);
  const Solution solution = solve(generate({Family::grid, 40}), {test::pipelined_hitting_set, 2},
                                  {.observer = &observer});
  const ForestRecord& in_trees = recorder.components().at(0).forests.at(1);
  EXPECT_EQ(in_trees.direction, Direction::in);
  EXPECT_EQ(in_trees.set, solution.components.at(0).landmarks.second_blockers);
  ASSERT_FALSE(in_trees.steps.empty());
  Count open = in_trees.paths;
  for (const SelectionRecord& step : in_trees.steps) {
    EXPECT_EQ(step.paths_before, open);
    EXPECT_LT(step.paths_left, open);
    open = step.paths_left;
  }
}

}  // namespace
}  // namespace congest
