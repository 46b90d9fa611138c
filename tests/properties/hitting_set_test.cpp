// The invariants of our hitting set, and the branches that must be reached for them to mean much.

#include "steps/hitting_set/hitting_set.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <string>

#include "check/checked_solve.hpp"
#include "properties/for_all.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/csssp/csssp.hpp"
#include "support/trials/hitting_trials.hpp"
#include "support/trials/rig.hpp"

namespace congest::test {
namespace {

// Counts the cases in which an invariant held, and the steps of each kind.
class HittingSet : public testing::Test {
 protected:
  HittingSet() {
    observer_.on<HittingStepMade>([this](const HittingStepMade& event) {
      if (event.step.z > 0) ++seen["a z past the first"];
      if (event.step.z >= 4) ++seen["a z of the second batch"];
      if (event.step.y > 0) ++seen["a y past the first"];
      if (event.forest.direction == Direction::in) ++seen["a step on in-trees"];
    });
  }

  void run_all(Count cases, const Generator<Trial>& draw) {
    for_all<Trial>(cases, draw, [this](const Trial& trial) {
      return premises.add(
          checked_solve(trial.graph, trial.options, {.observer = &observer_}).findings);
    });
  }
  void expect_seen(std::string_view what, Count least) { expect_often(what, seen[what], least); }

  PremiseCounts premises;
  std::map<std::string_view, Count> seen;

 private:
  Observer observer_;
};

/// @tests{hitting-z} @tests{hitting-y} @tests{hitting-named} @tests{hitting-share}
/// @tests{hitting-steps} @tests{hitting-size} @tests{hitting-cover} @tests{hitting-rounds}
TEST_F(HittingSet, KeepsItsInvariantsAndItsClosedFormOnAnyGraph) {
  run_all(1200, [](Rng& rng) { return draw_hitting_trial(rng, 24); });
  for (const char* id : {"hitting-z", "hitting-y", "hitting-named", "hitting-share",
                         "hitting-steps", "hitting-size", "hitting-cover", "hitting-rounds"}) {
    premises.expect({{id, 500}});
  }
  expect_seen("a z past the first", 50);
  expect_seen("a y past the first", 200);
  expect_seen("a step on in-trees", 400);
}

TEST_F(HittingSet, GoesOnToTheSecondBatchOfZWhereTheIdsAreAgainstTheFirst) {
  run_all(40, draw_ring_against_first_z);
  expect_seen("a z of the second batch", 20);
}

/// @tests{hitting-named}
TEST_F(HittingSet, FinishesAnyPartialCoverOfAnyRoots) {
  const auto draw = [](Rng& rng) {
    Trial trial{draw_graph(rng, GraphKind::long_paths, 32), {.hops = rng.between(1, 6)}};
    trial.options.seed = rng.word();
    return trial;
  };
  for_all<Trial>(400, draw, [this](const Trial& trial) {
    Rng rng(trial.options.seed);
    const Graph graph = split_into_components(trial.graph).front().graph;
    return premises.add(run_checked(graph, trial.options, [&](Rig& rig) {
      std::vector<NodeId> roots;
      std::vector<NodeId> given;
      for (NodeId node = 0; node < graph.size(); ++node) {
        if (node == 0 || !rng.one_in(4)) roots.push_back(node);
        if (rng.one_in(8)) given.push_back(node);
      }
      const Forest forest = build_csssp(rig.run, roots, rig.options.hops.value_or(2),
                                        rng.among({Direction::out, Direction::in}));
      PartialCover cover{given, at_every_place(rig.network, forest, 0)};
      remove_subtrees(rig.network, forest, mark_members(rig.network, given),
                      MarkedRoot::keeps_its_tree, cover.covered);
      EXPECT_TRUE(std::ranges::includes(finish_by_hitting_set(rig.run, forest, cover), given));
    }));
  });
  premises.expect({{"hitting-named", 150}});
}

}  // namespace
}  // namespace congest::test
