// Good sets where they are scarce: the worst systems of paths that `./run scarce` has found.
// proofs-notes/good-sets.md describes the search.

#include <gtest/gtest.h>

#include "properties/for_all.hpp"
#include "support/trials/scale.hpp"
#include "support/trials/scarce_search.hpp"

namespace congest::test {
namespace {

// The lemmas must hold, and their checks must count as many good points as the search does.
void expect_good_points(const ShiftedPaths& paths, Count good_points, Count points) {
  const Findings findings = judge(paths);
  expect_held({"A.8", "A.9", "A.10", "A.11", "3.8"}, findings);
  EXPECT_EQ(findings.at("3.8").measure.value().measured, good_points) << paths;
  const Scarcity scarcity = GoodPointCounter(paths).count(paths);
  EXPECT_EQ(scarcity.good_points, good_points) << paths;
  EXPECT_EQ(scarcity.points, points) << paths;
}

/// @tests{3.8} @tests{A.10} @tests{A.11}
TEST(ScarceGoodSets, StillFillAnEighthOnTheWorstSystemsOfShortPaths) {
  expect_good_points({8192, {{{7530, 2495}, {}}, {{5347}, {3953}}, {{3492}, {3953}}}}, 7680, 8192);
  expect_good_points({16384, {{{6904, 6006, 10154, 11334}, {}}}}, 14848, 16384);
}

/// @tests{3.8} @tests{A.10} @tests{A.11}
TEST(GiantScarceGoodSets, StillFillAnEighthOnTheWorstSystemsOfLongPaths) {
  if (test_scale() < 50) GTEST_SKIP() << "CONGEST_TEST_SCALE is below 50";
  expect_good_points({65536,
                      {{{11326}, {14409, 27910, 51129}},
                       {{18178, 11436, 4935, 30953, 2491, 13904, 25109}, {}},
                       {{25806}, {20954, 62190}}}},
                     58368, 65536);
  expect_good_points({65536,
                      {{{51017}, {39645, 62303, 60519, 29536}},
                       {{26756, 54323, 56955, 893, 65460, 8606, 5324}, {50131}},
                       {{51971, 62489, 56498, 5637, 51247, 57476, 57246}, {57648}}}},
                     57600, 65536);
}

// A single shape of two nodes makes just one block in 32 bad, whatever its nodes are.
TEST(ScarceGoodSets, AShortSearchFindsMoreBadPointsThanAnyOneShapeHas) {
  const auto [paths, scarcity] = search_for_scarce_good_sets(5, 16, 1);
  EXPECT_LT(scarcity.share(), 31.0 / 32);
  expect_good_points(paths, scarcity.good_points, scarcity.points);
}

}  // namespace
}  // namespace congest::test
