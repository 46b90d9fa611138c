// Corrupted snapshots of Step 6.

#include "check/statements/invariants.hpp"

#include <algorithm>

#include "check/recording.hpp"

namespace congest::check {
namespace {

const Trees& in_trees() { return *broom().in_trees; }
const std::vector<NodeId>& cut() { return broom().landmarks.bottlenecks; }

RoundRobinSnapshot round_robin(const std::vector<std::vector<Forwarded>>& sent,
                               LabelsByNode labels = {}, std::vector<NodeId> bottlenecks = {}) {
  return {
      std::move(bottlenecks), Schedule::round_robin, {sent.begin(), sent.end()}, std::move(labels)};
}

// Both ways in which labels can be wrong: those that are owed are missing, or one is too good.
void expect_labels_fire(std::string_view id, const LabelsByNode& sound, const auto& check) {
  expect_fires(id, sound, check, [](LabelsByNode& labels) {
    for (auto& held : labels) std::ranges::fill(held, Label{});
  });
  expect_fires(id, sound, check,
               [](LabelsByNode& labels) { labels[in_trees().roots[0]][39] = Label::zero(); });
}

TEST(Delivery, MissingOrTooGoodLabelsViolate41To44) {
  const SolvedGraph& solved = broom().solved;
  expect_labels_fire("4.1", broom().far_pairs, [&](Ledger& ledger, const auto& labels) {
    check_far_pairs(ledger, solved, in_trees(), labels);
  });
  expect_labels_fire("4.2", broom().bypass, [&](Ledger& ledger, const auto& labels) {
    check_bypass(ledger, solved, in_trees(), cut(), labels);
  });
  expect_labels_fire("4.3", broom().arrived, [&](Ledger& ledger, const auto& labels) {
    check_arrivals(ledger, &solved, in_trees(), round_robin(broom().sent, labels, cut()));
  });
  expect_labels_fire("4.4", broom().near_pairs, [&](Ledger& ledger, const auto& labels) {
    check_near_pairs(ledger, solved, in_trees(), labels);
  });
}

TEST(Delivery, ALostAnExtraOrADoubledMessageViolates43) {
  const auto fires = [](void (*corrupt)(std::vector<Forwarded>&)) {
    expect_fires(
        "4.3", broom().sent,
        [](Ledger& ledger, const auto& sent) {
          check_forwarding(ledger, in_trees(), round_robin(sent, {}, cut()));
        },
        [&](auto& sent) { corrupt(sent[6]); });
  };
  fires([](auto& sent) { sent.pop_back(); });
  fires([](auto& sent) { sent.push_back({sent.back().round + 1, sent.back().tree}); });
  fires([](auto& sent) { sent[1].round = sent[0].round; });
}

// Node 4 is a leaf under each of four blockers. K = 10, so frames last 4, 4, 3, 2 and 2 rounds.
class Frames : public testing::Test {
 protected:
  void expect_late(std::string_view id, const auto& check, std::uint32_t delay) {
    expect_fires(
        id, std::vector<std::vector<Forwarded>>{{}, {}, {}, {}, {{1, 0}, {2, 1}, {3, 2}, {4, 3}}},
        [&](Ledger& ledger, const auto& sent) { check(ledger, trees_, round_robin(sent)); },
        [&](auto& sent) {
          for (Forwarded& message : sent[4]) message.round += delay;
        });
  }

 private:
  static constexpr NodeId x = no_node;
  const Trees trees_ = trees_from_parents(
      5, 1, {0, 1, 2, 3}, {{x, x, x, x, 0}, {x, x, x, x, 1}, {x, x, x, x, 2}, {x, x, x, x, 3}},
      Direction::in);
};

TEST_F(Frames, AMessageOneRoundLateViolates46And47) {
  expect_late("4.6", check_frame_progress, 1);
  expect_late("4.7", check_stage_progress, 1);
}

// Stage 2 starts after round 11, and may have two blockers open.
TEST_F(Frames, ThreeBlockersOpenAtTheStartOfStage2Violate48) {
  expect_late("4.8", check_open_blockers, 10);
}

TEST(Bottlenecks, AWrongCountViolatesA18) {
  expect_fires(
      "A.18", broom().counts,
      [](Ledger& ledger, const auto& counts) { check_counts(ledger, in_trees(), {}, counts); },
      [](auto& counts) { ++counts[3]; });
}

TEST(Bottlenecks, OneLeftUncutViolatesA15) {
  expect_fires(
      "A.15", cut(),
      [](Ledger& ledger, const auto& nodes) { check_loads(ledger, in_trees(), nodes); },
      [](auto& nodes) { nodes.clear(); });
}

TEST(Bottlenecks, ANeedlessCutOrOneTooManyViolatesA16) {
  expect_fires(
      "A.16", cut(),
      [](Ledger& ledger, const auto& chosen) { check_cut(ledger, in_trees(), chosen, true); },
      [](auto& chosen) { chosen.push_back(39); });
  expect_fires(
      "A.16", Count{3}, [](Ledger& ledger, Count cuts) { check_few_bottlenecks(ledger, 15, cuts); },
      [](Count& cuts) { ++cuts; });
}

}  // namespace
}  // namespace congest::check
