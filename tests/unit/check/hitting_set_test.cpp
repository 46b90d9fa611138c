// Each invariant of the hitting set passes the truth, and fires on a small lie.

#include "check/statements/hitting_set.hpp"

#include <gmock/gmock.h>

#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

// Eight nodes and h = 2, so k = 1, a = 4, m = 2 and σ = 3/4. Two trees have three paths each: from
// 0 they are (2, 4), (2, 6) and (2, 7), and from 1 they are (3, 4), (3, 5) and (3, 6). With z = 0 a
// node's y is its last bit: the even nodes meet five paths and the odd ones four, which makes the
// 9 that are needed. The even nodes nearest to the leaves are 4, 6 and 2. (3, 5) is left.
const HittingShape shape({8, 3}, 2, 2);

Trees two_brooms() {
  constexpr NodeId none = no_node;
  return trees_from_parents(
      8, 2, {0, 1}, {{none, none, 0, none, 2, none, 2, 2}, {none, none, none, 1, 3, 3, 3, none}});
}

struct Chosen {
  HittingStep step{.open = 6, .z = 0, .y = 0, .covered = 5};
  std::vector<NodeId> named{2, 4, 6};
};

TEST(HittingChoice, IsTheFirstGoodZItsBestYAndTheNodesNearestToTheLeaves) {
  const Trees trees = two_brooms();
  const auto check = [&](CheckResults& results, const Chosen& chosen) {
    check_hitting_choice(results, shape, trees, {}, {}, chosen.step, chosen.named);
  };
  expect_fires("hitting-steps", Chosen{}, check, [](Chosen& chosen) { ++chosen.step.open; });
  expect_fires("hitting-z", Chosen{}, check, [](Chosen& chosen) { ++chosen.step.z; });
  expect_fires("hitting-y", Chosen{}, check, [](Chosen& chosen) { ++chosen.step.y; });
  expect_fires("hitting-y", Chosen{}, check, [](Chosen& chosen) { ++chosen.step.covered; });
  expect_fires("hitting-named", Chosen{}, check, [](Chosen& chosen) { chosen.named = {2, 4}; });
}

TEST(HittingStepBounds, PassAtTheirValuesAndFireOnePast) {
  const auto check = [](CheckResults& results, const HittingStep& step) {
    check_hitting_step(results, shape, 1, step);
  };
  // One batch: 5D + 2^m + 2^k + a rounds.
  const HittingStep tight{.open = 5, .covered = 4, .rounds = 15 + 4 + 2 + 4};
  expect_fires("hitting-share", tight, check, [](HittingStep& step) { --step.covered; });
  expect_fires("hitting-steps", tight, check, [](HittingStep& step) { --step.open; });
  expect_fires("hitting-rounds", tight, check, [](HittingStep& step) { ++step.rounds; });
  // 4 · (5/8)^3 ≤ 1 < 4 · (5/8)^2
  expect_fires(
      "hitting-steps", Count{3},
      [&](CheckResults& results, Count number) {
        check_hitting_step(results, shape, number, tight);
      },
      [](Count& number) { ++number; });
}

TEST(HittingCost, PassesAtItsBoundsAndFiresOnePast) {
  const auto one_more = [](Count& number) { ++number; };
  expect_fires(
      "hitting-size", Count{8},
      [](CheckResults& results, Count added) { check_hitting_cost(results, shape, 1, added, 0); },
      one_more);
  for (const Count added : {0, 1}) {
    CheckResults results;
    check_hitting_cost(results, shape, 1, added, 0);
    EXPECT_EQ(results.findings().at("hitting-size").checks, added);
  }
  // 6D + T + one step + the blockers.
  expect_fires(
      "hitting-rounds", Round{18 + 4 + 25 + 4},
      [](CheckResults& results, Round rounds) { check_hitting_cost(results, shape, 1, 4, rounds); },
      one_more);
}

TEST(HittingCover, IsTheNamedNodesAndTheLeavesOfTheFewPathsLeft) {
  const Trees trees = two_brooms();
  const HittingHistory history{1, {2, 4, 6}};
  const std::vector<NodeId> blockers{2, 4, 5, 6};
  const auto check = [&](CheckResults& results, const std::vector<NodeId>& found) {
    check_hitting_cover(results, shape, trees, {}, history, found);
  };
  expect_fires("hitting-cover", blockers, check, [](auto& found) { found = {1, 2, 4, 6}; });
  expect_fires("hitting-cover", blockers, check, [](auto& found) { found.push_back(7); });
  CheckResults open;
  EXPECT_THAT([&] { check(open, history.named); },
              testing::ThrowsMessage<Violated>(testing::HasSubstr("-> 5 in the tree of")));
  EXPECT_EQ(violated_by([&](CheckResults& results) {
              check_hitting_cover(results, shape, trees, {}, {}, {4, 5, 6, 7});
            }),
            "hitting-steps");
}

}  // namespace
}  // namespace congest::check
