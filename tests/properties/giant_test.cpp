// Single selection steps on networks so large that the paper's own threshold asks for a set.

#include <gtest/gtest.h>

#include <vector>

#include "properties/for_all.hpp"
#include "steps/blocker/blocker_set.hpp"
#include "steps/blocker/good_set.hpp"
#include "steps/blocker/survey.hpp"
#include "steps/csssp/csssp.hpp"
#include "support/trials/first_step.hpp"
#include "support/trials/instances.hpp"
#include "support/trials/rig.hpp"
#include "support/trials/scale.hpp"

namespace congest::test {
namespace {

std::vector<NodeId> every_nth(NodeId size, NodeId stride) {
  std::vector<NodeId> nodes;
  for (NodeId node = 0; node < size; node += stride) nodes.push_back(node);
  return nodes;
}

class Giant : public testing::Test {
 protected:
  // A run of this size cannot be made smaller, so a small scale leaves it out.
  static constexpr std::uint64_t least_scale = 50;

  void SetUp() override {
    if (test_scale() < least_scale) GTEST_SKIP() << "CONGEST_TEST_SCALE is below " << least_scale;
  }
};

/// @tests{A.8} @tests{3.8} @tests{3.12}
TEST(GiantRing, Of3500NodesNeedsASetAndTakesTheFirstPoint) {
  const FirstStep step = first_step({unit_ring(strided_order(3500, 1)), {.hops = 1}});
  expect_held({"A.8", "A.9", "A.10", "A.11", "3.8", "A.13", "A.14", "3.12"}, step.findings);
  EXPECT_EQ(step.blockers, every_nth(3500, 16));
}

TEST_F(Giant, ARingOf3400NodesStillTakesOneNode) {
  const FirstStep step = first_step({unit_ring(strided_order(3400, 1)), {.hops = 1}});
  expect_held({"3.9"}, step.findings);
  EXPECT_EQ(step.findings.at("3.8").status, Verdict::not_reached);
  EXPECT_EQ(step.blockers, std::vector<NodeId>{0});
}

/// @tests{3.8} @tests{A.12}
TEST_F(Giant, AnIrregularGraphNeedsASetAndDrawsOne) {
  const FirstStep step = first_step({irregular_graph(Rng(1), 4000), {randomized_algorithm, 1}});
  expect_held({"A.8", "A.9", "A.10", "A.11", "3.8", "A.12"}, step.findings);
  EXPECT_GT(step.blockers.size(), 200);
}

/// @tests{3.8} @tests{3.12} @tests{A.13} @tests{A.14}
TEST_F(Giant, AStridedRingRejectsEveryPointOfTheFirstBlock) {
  constexpr NodeId size = 8200;
  const FirstStep step = first_step({unit_ring(strided_order(size, 32)), {.hops = 2}});
  expect_held({"A.8", "A.9", "A.10", "A.11", "3.8", "A.13", "A.14", "3.12"}, step.findings);
  // Every node is heavy, so ranks are ids.
  const SampleSpace space(size, 5);
  const auto is_chosen = [&](Count point) {
    return std::ranges::equal(space.ranks_in(point), step.blockers);
  };
  Count point = 0;
  while (point < space.points() && !is_chosen(point)) ++point;
  EXPECT_GE(point, space.block_size());
  EXPECT_LT(point, space.points());
}

// The draws that it takes to hit a good set, for each of `seeds` seeds.
Count draws_until_good(Rig& rig, const Forest& forest, const Survey& survey, Count seeds) {
  const PartialCover cover = empty_cover(rig.network, forest);
  Count draws = 0;
  for (rig.options.seed = 1; rig.options.seed <= seeds; ++rig.options.seed) {
    do {
      ++draws;
    } while (draws < 100 * seeds && !draw_set(rig.run, forest, cover.covered, survey).good);
  }
  return draws;
}

/// @tests{3.11} @tests{A.12}
TEST_F(Giant, WhereASetIsNeededTheMeanNumberOfDrawsIsAtMostEight) {
  Rig rig(irregular_graph(Rng(1), 4000));
  const Forest forest = build_csssp(rig.run, all_nodes(rig.network), 1, Direction::out);
  const Survey survey = first_survey(rig.run, forest);
  ASSERT_LT(greatest(survey.phase_scores).count,
            survey.thresholds.least_single_score(survey.phase, survey.phase_paths));
  EXPECT_LE(draws_until_good(rig, forest, survey, 20), 8 * 20);
}

// Most points of a giant are good, which would hide a bias. Here only the six single nodes are, out
// of the sixteen sets in a block.
/// @tests{3.11}
TEST(Draws, TheirMeanNumberIsOneOverTheShareOfGoodPoints) {
  Rig rig(unit_ring(strided_order(6, 1)));
  const Forest forest = build_csssp(rig.run, all_nodes(rig.network), 1, Direction::out);
  const Survey survey = first_survey(rig.run, forest);
  // Geometric with mean 8/3 and variance 40/9: over 3,600 seeds, 9,600 ± 126.5.
  EXPECT_NEAR(static_cast<double>(draws_until_good(rig, forest, survey, 3600)), 9600, 4 * 126.5);
}

}  // namespace
}  // namespace congest::test
