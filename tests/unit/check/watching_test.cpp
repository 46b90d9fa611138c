// Each invariant is called, and with the right numbers: the checker of a sound run is shown a
// spoilt copy of one event.

#include <gmock/gmock.h>

#include <string>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "check/checker.hpp"
#include "steps/blocker_distances.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/broadcast_delivery.hpp"
#include "steps/extension.hpp"
#include "steps/hitting_set/hitting_set.hpp"
#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

using testing::StartsWith;

constexpr Count broom_nodes = 40;
constexpr Count four_d = 4 * Count{18};
const Options plain{.hops = 2};
const Options searching{paper_algorithm, 2, Selection::set_first};
const Options drawing{randomized_algorithm, 2, Selection::set_first};

template <class Event>
using Forger = std::function<void(RunChecker&, Event)>;

// What the checker says when `forge` shows it something in place of the event of that number.
template <class Event>
std::string complaint(const Forger<Event>& forge, const Options& options = plain, Count number = 0,
                      std::string_view only = {}) {
  struct Shown {};
  Observer first;
  RunChecker checker(options.algorithm, &first);
  checker.results.stop_only_for(only);
  Count seen = 0;
  first.on<Event>([&](const Event& event) {
    if (seen++ != number) return;
    forge(checker, event);
    throw Shown{};
  });
  try {
    const auto run = solve_under(checker, broom().solved.graph(), options);
    if (!run.findings.violation) return "no such event";
    return std::string(run.findings.violation->statement) + ": " + run.findings.violation->sentence;
  } catch (const Shown&) {
    return "";
  }
}

// At the first, a middle and the last event, `set` puts in the bound plus 0 and then plus 1.
template <class Event>
void expect_allowance(const std::string& id,
                      const std::function<void(Event&, Round, const RunSummary&)>& set,
                      const Options& options = plain) {
  Count events = 0;
  Observer counter;
  counter.on<Event>([&](const Event&) { ++events; });
  solve(broom().solved.graph(), options, {&counter});
  for (const Count number : {Count{0}, events / 2, events - 1}) {
    const auto with = [&](Round more) {
      const auto forge = [&](RunChecker& checker, Event event) {
        set(event, more, checker.run);
        checker.show(event);
      };
      return complaint<Event>(forge, options, number);
    };
    EXPECT_EQ(with(0), "") << id;
    EXPECT_THAT(with(1), StartsWith(id));
  }
}

Round step_allowance(const Forest& forest) {
  return (5 * forest.pass_rounds()) + (4 * four_d) + (3 * broom_nodes);
}
Round relay_allowance(Count relays) { return four_d + (relays * ((3 * broom_nodes) - 2)); }
Round cut_allowance(const Forest& it) {
  return four_d + broom_nodes + (2 * (it.roots.size() + it.height));
}
Round cuts_allowance(const auto& it) {
  return it.in_trees.pass_rounds() + four_d + broom_nodes +
         (it.bottlenecks.size() * cut_allowance(it.in_trees));
}

TEST(Watching, HoldsTreesBlockersAndTheExtensionToTheirRounds) {
  expect_allowance<BroadcastDone>(
      "A.", [](auto& it, Round more, auto&) { it.rounds = four_d + it.delivered.size() + more; });
  expect_allowance<ForestBuilt>("A.4", [](auto& it, Round more, auto&) {
    it.rounds = (3 * it.forest.pass_rounds()) + it.forest.roots.size() + more;
  });
  expect_allowance<SelectionMade>(
      "A.12", [](auto& it, Round more, auto&) { it.rounds = step_allowance(it.forest) + more; });
  expect_allowance<SelectionMade>("3.7", [](auto& it, Round more, auto&) {
    it.removal_rounds = it.forest.pass_rounds() + more;
  });
  const auto all_steps = [](BlockersFound& it, Round more, const RunSummary& run) {
    it.rounds = (run.note<CoverHistory>().steps * step_allowance(it.forest)) +
                it.forest.pass_rounds() + (four_d / 2) + more;
  };
  expect_allowance<BlockersFound>("3.13", all_steps);
  expect_allowance<BlockersFound>("3.11", all_steps, {randomized_algorithm, 2});
  expect_allowance<Extended>(
      "5.1", [](auto& it, Round more, auto&) { it.rounds = (broom_nodes * 3) + more; });
}

TEST(Watching, HoldsEachPartOfTheDeliveryToItsRounds) {
  expect_allowance<FarPairsServed>("4.1", [](auto& it, Round more, auto& run) {
    it.rounds = (3 * it.in_trees.pass_rounds()) + it.in_trees.roots.size() +
                run.second_blocker_allowance + relay_allowance(it.relays.size()) + more;
  });
  expect_allowance<SubtreesCounted>(
      "A.18", [](auto& it, Round more, auto&) { it.rounds = it.in_trees.pass_rounds() + more; });
  expect_allowance<BottleneckCut>(
      "A.17", [](auto& it, Round more, auto&) { it.rounds = cut_allowance(it.in_trees) + more; });
  expect_allowance<BottlenecksFound>(
      "A.17", [](auto& it, Round more, auto&) { it.rounds = cuts_allowance(it) + more; });
  expect_allowance<BottlenecksBypassed>("4.2", [](auto& it, Round more, auto&) {
    it.rounds = relay_allowance(it.relays.size()) + more;
  });
  expect_allowance<BottlenecksPruned>(
      "3.7", [](auto& it, Round more, auto&) { it.rounds = it.in_trees.pass_rounds() + more; });
  for (const Schedule schedule : {Schedule::round_robin, Schedule::staged}) {
    const Options options{.hops = 2, .schedule = schedule};
    const Round frames =
        bound::frame_ends(broom_nodes, broom().landmarks.blockers.size(), schedule).back();
    expect_allowance<RoundRobinDone>(
        "4.3", [&](auto& it, Round more, auto&) { it.rounds = frames + more; }, options);
    const auto all_parts = [&](NearPairsServed& it, Round more, auto&) {
      it.rounds = cuts_allowance(it) + relay_allowance(it.bottlenecks.size()) +
                  it.in_trees.pass_rounds() + frames + more;
    };
    expect_allowance<NearPairsServed>("4.5", all_parts, options);
  }
}

// A copy in which each node has emptied every entry of its own.
template <class Entry>
PerNode<std::vector<Entry>> blank(const RunChecker& checker,
                                  const PerNode<std::vector<Entry>>& all) {
  return checker.network().locally(
      [](NodeView, const auto& own) { return std::vector<Entry>(own.size()); }, all);
}

template <class Event>
void expect_blames(const std::string& start, const Forger<Event>& forge) {
  const std::string id = start.substr(0, start.find(':'));
  EXPECT_THAT(complaint<Event>(forge, plain, 0, id), StartsWith(start));
}

TEST(Watching, LooksAtTheTreesTheBlockersAndTheAnswer) {
  expect_blames<LeaderTree>("A.1:", [](auto& checker, auto it) {
    ++it.depth;
    checker.show(it);
  });
  expect_blames<ForestBuilt>("A.4:", [](auto& checker, auto it) {
    Forest taller = it.forest;
    ++taller.height;
    checker.show(ForestBuilt{taller, {}});
  });
  expect_blames<BlockersFound>(
      "A.7:", [](auto& checker, auto it) { checker.show(BlockersFound{it.forest, {}}); });
  expect_blames<BlockerDistancesKnown>("1.1: after Step 5", [](auto& checker, auto it) {
    checker.show(BlockerDistancesKnown{it.blockers, blank(checker, it.labels)});
  });
  expect_blames<Extended>("5.1:", [](auto& checker, auto it) {
    checker.show(Extended{blank(checker, it.routes), it.hops});
  });
  expect_blames<RunFinished>("1.1: the number of routes", [](auto& checker, auto it) {
    const auto routes = checker.network().per_node(std::vector<Route>(1));
    checker.show(RunFinished{routes, it.landmarks, it.cost});
  });
  for (const auto list :
       {&Landmarks::blockers, &Landmarks::second_blockers, &Landmarks::bottlenecks}) {
    expect_blames<RunFinished>("1.1: the run returns", [&](auto& checker, auto it) {
      Landmarks other = it.landmarks;
      (other.*list).pop_back();
      checker.show(RunFinished{it.routes, other, it.cost});
    });
  }
  expect_blames<RunFinished>("1.1: h is", [](auto& checker, auto it) {
    ++checker.run.hops;
    checker.show(it);
  });
  expect_blames<RunFinished>("1.1: step '2 blocker set'", [](auto& checker, auto it) {
    checker.run.blocker_allowance = it.cost.steps[2].rounds - 1;
    checker.show(it);
  });
  expect_blames<RunFinished>("1.1: the run takes", [](auto& checker, auto it) {
    checker.show(RunFinished{it.routes, it.landmarks, {.rounds = ~Round{0}}});
  });
  expect_blames<RunFinished>("1.1: the total", [](auto& checker, auto) {
    Solution solution = broom().solution;
    ++solution.cost.messages;
    checker.on_solution(broom().solved.graph(), solution);
  });
}

TEST(Watching, LooksAtEachPartOfASelectionStep) {
  const auto blames = [](const char* id, const Options& options, void (*spoil)(Survey&, Choice&)) {
    const auto forge = [&](RunChecker& checker, SelectionMade it) {
      Survey survey = it.survey;
      Choice choice = it.choice;
      spoil(survey, choice);
      checker.show(SelectionMade{it.forest, it.earlier, survey, choice, it.covered});
    };
    EXPECT_THAT(complaint<SelectionMade>(forge, options, 0, id), StartsWith(id));
  };
  blames("3.2", plain, [](Survey& it, Choice&) { ++it.stage; });
  blames("3.3", plain, [](Survey& it, Choice&) { it.rounds.stage_paths = 81; });
  blames("3.4", plain, [](Survey& it, Choice&) { it.rounds.heavy_counts = 81; });
  blames("A.8", plain, [](Survey&, Choice& it) { it.single_node_suffices = false; });
  blames("3.9", plain, [](Survey&, Choice& it) { it.is_good_set = true; });
  blames("3.10", plain, [](Survey&, Choice& it) { it.nodes = {0}; });
  blames("3.12", searching, [](Survey&, Choice& it) { it.search->good_set = {0}; });
  blames("3.12", searching, [](Survey&, Choice& it) { it.search->rounds = 1'000'000; });
  blames("A.12", drawing, [](Survey&, Choice& it) { ++it.draws[0].stage_cover; });
  expect_blames<SelectionMade>("3.6:", [](auto& checker, auto it) {
    checker.show(
        SelectionMade{it.forest, it.earlier, it.survey, it.choice, blank(checker, it.covered)});
  });
}

TEST(Watching, LooksAtEachStepOfTheHittingSetAndAtTheWhole) {
  const Options options{hitting_set_algorithm, 2};
  for (const auto& [id, field] : {std::pair("hitting-y", &HittingStep::covered),
                                  std::pair("hitting-rounds", &HittingStep::rounds)}) {
    const auto forge = [spoilt = field](RunChecker& checker, HittingStepMade it) {
      it.step.*spoilt += 1'000'000;
      checker.show(it);
    };
    EXPECT_THAT(complaint<HittingStepMade>(forge, options), StartsWith(id));
  }
  const auto slow = [](RunChecker& checker, HittingSetFound it) {
    it.rounds += 1'000'000;
    checker.show(it);
  };
  EXPECT_THAT(complaint<HittingSetFound>(slow, options), StartsWith("hitting-rounds"));
  const auto empty = [](RunChecker& checker, HittingSetFound it) {
    checker.show(HittingSetFound{it.forest, it.given, {}, 0});
  };
  EXPECT_NE(complaint<HittingSetFound>(empty, options), "");
}

TEST(Watching, LooksAtTheLabelsAndTheRoundsOfTheBroadcastDelivery) {
  const Options options{hitting_set_algorithm, 2};
  const auto lost = [](RunChecker& checker, LabelsBroadcast it) {
    checker.show(LabelsBroadcast{it.blockers, it.at_sources, blank(checker, it.at_blockers), 0});
  };
  EXPECT_THAT(complaint<LabelsBroadcast>(lost, options), StartsWith("broadcast-labels"));
  const auto taking = [](Round extra) {
    return [extra](RunChecker& checker, LabelsBroadcast it) {
      it.rounds = four_d + (broom_nodes * it.blockers.size()) + extra;
      checker.show(it);
    };
  };
  EXPECT_EQ(complaint<LabelsBroadcast>(taking(0), options), "");
  EXPECT_THAT(complaint<LabelsBroadcast>(taking(1), options), StartsWith("broadcast-rounds"));
}

TEST(Watching, LooksAtEachPartOfTheDelivery) {
  expect_blames<FarPairsServed>("4.1:", [](auto& checker, auto it) {
    checker.show(FarPairsServed{{it.in_trees, it.relays, blank(checker, it.labels)}});
  });
  expect_blames<SubtreesCounted>("A.18:", [](auto& checker, auto it) {
    checker.show(SubtreesCounted{it.in_trees, blank(checker, it.counts)});
  });
  expect_blames<BottleneckCut>("A.18:", [](auto& checker, auto it) {
    checker.show(BottleneckCut{it.in_trees, it.chosen, blank(checker, it.counts)});
  });
  // That node is overloaded too, but less.
  expect_blames<BottleneckCut>("A.16: 14 is cut", [](auto& checker, auto it) {
    checker.show(BottleneckCut{it.in_trees, {14}, it.counts, it.rounds});
  });
  expect_blames<BottlenecksFound>("A.18:", [](auto& checker, auto it) {
    checker.show(BottlenecksFound{it.in_trees, it.bottlenecks, blank(checker, it.counts)});
  });
  expect_blames<BottlenecksFound>("A.15:", [](auto& checker, auto it) {
    checker.show(BottlenecksFound{it.in_trees, {}, it.counts});
  });
  expect_blames<BottlenecksFound>("A.16:", [](auto& checker, auto it) {
    checker.show(BottlenecksFound{it.in_trees, it.in_trees.roots, it.counts});
  });
  expect_blames<BottlenecksBypassed>("4.2:", [](auto& checker, auto it) {
    checker.show(BottlenecksBypassed{{it.in_trees, it.relays, blank(checker, it.labels)}});
  });
  expect_blames<BottlenecksPruned>("3.6:", [](auto& checker, auto it) {
    checker.show(BottlenecksPruned{it.in_trees, it.bottlenecks, blank(checker, it.removed)});
  });
  // With nothing on the links, whatever the nodes hold.
  for (const char* start : {"4.6:", "4.7:", "4.8:", "4.3: the number of messages"}) {
    expect_blames<RoundRobinDone>(start, [](auto& checker, auto it) {
      checker.round_robin.take();
      checker.show(RoundRobinDone{it.in_trees, {}, it.schedule, it.labels});
    });
  }
  expect_blames<RoundRobinDone>("4.3: blocker", [](auto& checker, auto it) {
    checker.show(
        RoundRobinDone{it.in_trees, it.bottlenecks, it.schedule, blank(checker, it.labels)});
  });
  expect_blames<NearPairsServed>("4.4:", [](auto& checker, auto it) {
    checker.show(NearPairsServed{it.in_trees, it.bottlenecks, blank(checker, it.labels)});
  });
}

}  // namespace
}  // namespace congest::check
