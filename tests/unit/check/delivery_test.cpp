// Corrupted snapshots of Step 6.

#include "check/statements/invariants.hpp"

#include <algorithm>

#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

const Trees& in_trees() { return *broom().in_trees; }
const std::vector<NodeId>& cut() { return broom().landmarks.bottlenecks; }

// The broom is a tree, so a pair's one path says who owes its label. A label that is owed must not
// be missing, any other may be, and none may be too good.
void expect_owed(std::string_view id, const LabelsByNode& sound, bool (*owed)(bool near, bool cut),
                 const std::function<void(CheckResults&, const LabelsByNode&)>& check) {
  const auto hops = [](NodeId from, NodeId to) { return broom().solved.route(from, to).hops; };
  for (const NodeId blocker : in_trees().roots) {
    for (NodeId source = 0; source < in_trees().nodes; ++source) {
      if (source == blocker) continue;
      const auto with = [&](const Label& label) {
        LabelsByNode labels = sound;
        labels[blocker][source] = label;
        return violated_by([&](CheckResults& results) { check(results, labels); });
      };
      const Label truth = broom().solved.route(source, blocker).label();
      const bool is_cut = std::ranges::any_of(cut(), [&](NodeId node) {
        return hops(source, node) + hops(node, blocker) == truth.hops;
      });
      const bool due = owed(truth.hops <= in_trees().height, is_cut);
      ASSERT_EQ(with({truth.distance, truth.hops + 1}), due ? id : "") << source << " " << blocker;
      ASSERT_EQ(with({truth.distance, truth.hops - 1}), id) << source << " " << blocker;
    }
    expect_fires(id, sound, check, [&](auto& labels) { labels[blocker].emplace_back(); });
  }
}

TEST(Delivery, AnyOwedLabelThatIsTooBadAndAnyThatIsTooGoodViolates41To44) {
  const SolvedGraph& solved = broom().solved;
  expect_owed(
      "4.1", broom().far_pairs, [](bool near, bool) { return !near; },
      [&](CheckResults& results, const auto& labels) {
        check_far_pairs(results, solved, in_trees(), labels);
      });
  expect_owed(
      "4.2", broom().bypass, [](bool near, bool is_cut) { return near && is_cut; },
      [&](CheckResults& results, const auto& labels) {
        check_bypass(results, solved, in_trees(), cut(), labels);
      });
  expect_owed(
      "4.3", broom().arrived, [](bool near, bool is_cut) { return near && !is_cut; },
      [&](CheckResults& results, const auto& labels) {
        check_arrivals(results, &solved, in_trees(), {.bottlenecks = cut(), .labels = labels});
      });
  expect_owed(
      "4.4", broom().near_pairs, [](bool near, bool) { return near; },
      [&](CheckResults& results, const auto& labels) {
        check_near_pairs(results, solved, in_trees(), labels);
      });
}

TEST(Delivery, AnyLabelThatHasNotArrivedViolates43EvenWithoutTheTruth) {
  const auto trees = trees_from_parents(3, 2, {0, 2}, {{no_node, 0, 1}, {1, 2, no_node}});
  const std::vector all(3, Label::zero());
  expect_fires_at_each(
      "4.3", LabelsByNode{all, {}, all}, 4,
      [&](CheckResults& results, const auto& it) {
        check_arrivals(results, nullptr, trees, {.labels = it});
      },
      [](auto& labels, Count pair) { labels[pair / 2 * 2][(pair + 1) % 3] = {}; });
}

TEST(Bottlenecks, ANeedlessCutOrOneTooManyViolatesA16) {
  expect_fires_at_each(
      "A.16", cut(), 3,
      [](CheckResults& results, const auto& chosen) {
        check_cut(results, in_trees(), chosen, true);
      },
      [](auto& chosen, Count kind) {
        chosen.resize(kind == 0 ? 0 : chosen.size() + 1, kind == 1 ? 39 : 40);
      });
  expect_fires(
      "A.16", Count{3},
      [](CheckResults& results, Count cuts) { check_few_bottlenecks(results, 15, cuts); },
      [](Count& cuts) { ++cuts; });
}

}  // namespace
}  // namespace congest::check
