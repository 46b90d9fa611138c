// Messages on their deadlines and one round later, and loads at the limit and one above.

#include <algorithm>
#include <array>

#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

// Four blockers have one hub as their child, and it has the two other nodes as its own. K = 14, so
// frames end with the rounds 4, 8, 12, 15, 17, 19 and 21. The parameter is the hub's id.
class Hub : public testing::TestWithParam<NodeId> {
 protected:
  using Rounds = std::array<std::array<std::uint32_t, 3>, 4>;  // By tree: when its messages leave.

  static NodeId id(NodeId role) { return (GetParam() + role) % 7; }

  // In the first tree, so many of the other blockers hang from the hub too.
  static Trees trees(NodeId more = 0) {
    std::vector parents(4, std::vector(7, no_node));
    std::vector<NodeId> roots;
    for (NodeId tree = 0; tree < 4; ++tree) {
      parents[tree][id(0)] = roots.emplace_back(id(3 + tree));
      parents[tree][id(1)] = parents[tree][id(2)] = id(0);
    }
    for (NodeId other = 0; other < more; ++other) parents[0][id(4 + other)] = id(0);
    return trees_from_parents(7, 2, roots, parents, Direction::in);
  }

  // A round of 0 stands for never.
  static RoundRobinSnapshot phase(const Rounds& at_hub) {
    RoundRobinSnapshot phase{.sent = ForwardedBySender(7)};
    for (TreeIndex tree = 0; tree < 4; ++tree) {
      for (const NodeId leaf : {id(1), id(2)}) phase.sent[leaf].push_back({tree + 1, tree});
      for (const std::uint32_t round : at_hub.at(tree)) {
        if (round > 0) phase.sent[id(0)].push_back({round, tree});
      }
    }
    std::ranges::sort(phase.sent[id(0)], {}, &Forwarded::round);
    return phase;
  }

  static void expect_each_tree(std::string_view claim, const auto& check, const Rounds& sound,
                               const auto& corrupt) {
    expect_fires_at_each(
        claim, sound, 4,
        [&](CheckResults& results, const Rounds& rounds) {
          check(results, trees(), phase(rounds));
        },
        [&](Rounds& rounds, Count tree) { corrupt(rounds.at(tree)); });
  }
  static Rounds all(const std::array<std::uint32_t, 3>& one) { return {one, one, one, one}; }
};

TEST_P(Hub, AParcelOneRoundAfterItsFrameViolates46) {
  for (std::size_t message = 0; message < 3; ++message) {
    expect_each_tree("4.6", check_frame_progress, all({4, 8, 12}),
                     [&](auto& rounds) { ++rounds.at(message); });
  }
  expect_each_tree("4.6", check_frame_progress, all({4, 8, 12}), [](auto& it) { it[2] = 0; });
}

TEST_P(Hub, TheParcelClosestToItsDeadlineIsReported) {
  CheckResults results;
  check_frame_progress(results, trees(), phase(all({3, 8, 9})));
  EXPECT_EQ(results.findings().at("4.6").measure.value().measured, 8);
}

TEST_P(Hub, AParcelOneRoundAfterItsStageViolates47) {
  for (std::size_t message = 0; message < 3; ++message) {
    expect_each_tree("4.7", check_stage_progress, all({4, 12, 12}),
                     [&](auto& rounds) { ++rounds.at(message); });
  }
}

// Stage 2 starts after round 12, and may have three blockers open.
TEST_P(Hub, OneOpenBlockerTooManyViolates48) {
  for (std::size_t closed = 0; closed < 4; ++closed) {
    Rounds sound = all({1, 2, 13});
    sound.at(closed)[2] = 12;
    expect_fires(
        "4.8", sound,
        [](CheckResults& results, const Rounds& it) {
          check_open_blockers(results, trees(), phase(it));
        },
        [&](Rounds& rounds) { ++rounds.at(closed)[2]; });
  }
}

TEST_P(Hub, ALostAnExtraOrAMisdirectedParcelOrTwoAtOnceViolate43) {
  const auto fires = [](Count messages, void (*corrupt)(std::vector<Forwarded>&, Count)) {
    expect_fires_at_each(
        "4.3", phase({{{1, 5, 9}, {2, 6, 10}, {3, 7, 11}, {4, 8, 12}}}), messages,
        [](CheckResults& results, const auto& it) { check_forwarding(results, trees(), it); },
        [&](auto& it, Count message) { corrupt(it.sent[id(0)], message); });
  };
  fires(12, [](auto& sent, Count at) { sent.erase(sent.begin() + static_cast<int>(at)); });
  fires(12, [](auto& sent, Count at) { sent.push_back({13, sent[at].tree}); });
  fires(12, [](auto& sent, Count at) { ++sent[at].tree; });
  fires(12, [](auto& sent, Count at) { --sent[at].round; });
}

TEST_P(Hub, ALoadOfKStaysAndOneMoreIsCut) {
  expect_fires(
      "A.15", trees(2),
      [](CheckResults& results, const Trees& it) { check_loads(results, it, {}); },
      [](Trees& it) { it = trees(3); });
  expect_fires(
      "A.16", trees(3),
      [](CheckResults& results, const Trees& it) { check_cut(results, it, {id(0)}, true); },
      [](Trees& it) { it = trees(2); });
}

TEST_P(Hub, TheFindingsSayHowOftenThePremiseAroseAndHowCloseTheBoundCame) {
  CheckResults results;
  const auto sent = phase({{{1, 5, 9}, {2, 6, 10}, {3, 7, 11}, {4, 8, 12}}});
  check_frame_progress(results, trees(), sent);
  check_stage_progress(results, trees(), sent);
  check_open_blockers(results, trees(), sent);
  check_loads(results, trees(), {});
  const auto figures = [findings = results.findings()](std::string_view claim) {
    const Finding& it = findings.at(claim);
    return std::array{it.checks, it.measure.value().measured, it.measure.value().bound};
  };
  EXPECT_EQ(figures("4.6"), (std::array<Count, 3>{12, 12, 12}));
  EXPECT_EQ(figures("4.7"), (std::array<Count, 3>{16, 1, 1}));
  EXPECT_EQ(figures("4.8"), (std::array<Count, 3>{1, 4, 4}));
  EXPECT_EQ(figures("A.15"), (std::array<Count, 3>{1, 12, 14}));
}

INSTANTIATE_TEST_SUITE_P(AtAnyId, Hub, testing::Range<NodeId>(0, 7));

}  // namespace
}  // namespace congest::check
