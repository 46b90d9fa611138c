// The rivals of Table 1 on random graphs: Dijkstra's answer, their invariants, and enough cases in
// which their samples, blockers and repeats are at work.

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "algorithms/ar19/events.hpp"
#include "algorithms/hns17/events.hpp"
#include "apsp/observer.hpp"
#include "check/checked_solve.hpp"
#include "congest/inspection.hpp"
#include "properties/for_all.hpp"
#include "steps/sampling/draws.hpp"

namespace congest::test {
namespace {

// What happens in one run, besides the invariants that it reaches.
class RivalWatcher : public Observer {
 public:
  RivalWatcher() {
    on<RunStarted>([this](const RunStarted& event) { network_ = &event.network; });
    on<rivals::Sampled>([this](const rivals::Sampled& event) { limit_ = event.limit; });
    on<rivals::Checked>([this](const rivals::Checked& event) { after_check(event); });
    on<rivals::TimedSearched>([this](const rivals::TimedSearched& event) {
      for (const auto& node : inspect(*network_, event.usage).to_vector()) {
        seen["a late triple"] |= node.late;
      }
    });
    on<rivals::Listed>([this](const rivals::Listed& event) {
      for (const auto& list : inspect(*network_, event.lists).to_vector()) {
        seen["more entries than sources"] |= list.size() > network_->size();
      }
    });
  }

  std::map<std::string_view, bool> seen;

 private:
  void after_check(const rivals::Checked& event) {
    seen["a repeat"] |= !event.passed;
    if (!event.passed || seen["a repeat"]) return;
    for (const auto& labels : inspect(*network_, event.labels).to_vector()) {
      seen["a path past the limit at the first try"] |= std::ranges::any_of(
          labels, [&](const Label& label) { return label.finite() && label.hops > limit_; });
    }
  }

  const Network* network_ = nullptr;
  Hops limit_ = Label::no_path;
};

// A quota names an invariant by its id, or in several words something that RivalWatcher sees.
void expect_exact(const Algorithm& rival, const std::vector<Quota>& quotas) {
  PremiseCounts premises;
  std::map<std::string_view, Count> hits;
  for_all<Trial>(
      500, [&](Rng& rng) { return draw_rival_trial(rng, rival, 20); },
      [&](const Trial& trial) -> std::string {
        RivalWatcher watcher;
        const Findings findings =
            checked_solve(trial.graph, trial.options, {.observer = &watcher}).findings;
        for (const auto& [what, happened] : watcher.seen) hits[what] += happened ? 1 : 0;
        return premises.add(findings);
      });
  for (const auto& [what, least] : quotas) {
    if (what.find(' ') == std::string_view::npos) {
      premises.expect({{what, least}});
    } else {
      expect_often(std::string(rival.name) + ", " + std::string(what), hits[what], least);
    }
  }
}

constexpr std::string_view samples_at_work = "a path past the limit at the first try";

/// @tests{search} @tests{verdict} @tests{filter} @tests{ranked-queues} @tests{few-tries}
TEST(Rivals, Bn19IsExactThroughItsLevelsAndRepeats) {
  expect_exact(bn19_algorithm, {{"search", 400},
                                {"verdict", 400},
                                {"filter", 400},
                                {"ranked-queues", 300},
                                {"few-tries", 50},
                                {samples_at_work, 100}});
}

/// @tests{delivery} @tests{few-relays} @tests{few-tries}
TEST(Rivals, Ar19RandomizedIsExactThroughItsCentresRelaysAndRepeats) {
  expect_exact(ar19_randomized_algorithm,
               {{"delivery", 400}, {"few-relays", 10}, {"few-tries", 100}, {samples_at_work, 30}});
}

/// @tests{lists} @tests{guess}
TEST(Rivals, Ar19PipelinedIsExactThroughItsPaddingAndGuesses) {
  expect_exact(
      ar19_pipelined_algorithm,
      {{"lists", 400}, {"guess", 400}, {"more entries than sources", 12}, {"a repeat", 3}});
}

/// @tests{lists} @tests{list-trees} @tests{list-blockers}
TEST(Rivals, Ar19WeightIsExactThroughItsBlockers) {
  expect_exact(ar19_weight_algorithm,
               {{"lists", 400}, {"list-trees", 400}, {"list-blockers", 200}});
}

/// @tests{list-trees} @tests{list-blockers}
TEST(Rivals, Ar19DistanceIsExactThroughItsBlockersAndGuesses) {
  expect_exact(ar19_distance_algorithm,
               {{"list-trees", 400}, {"list-blockers", 200}, {"a repeat", 1}});
}

/// @tests{scale} @tests{timed-search} @tests{delivery} @tests{few-tries}
TEST(Rivals, Hns17IsExactThroughItsScalesLateTriplesAndRepeats) {
  expect_exact(hns17_algorithm, {{"scale", 400},
                                 {"timed-search", 300},
                                 {"delivery", 300},
                                 {"a late triple", 200},
                                 {"few-tries", 200},
                                 {samples_at_work, 10}});
}

/// @tests{nearest-centres} @tests{shortcuts} @tests{few-tries}
TEST(Rivals, Elkin17IsExactThroughItsShortcutsAndRepeats) {
  expect_exact(
      elkin17_algorithm,
      {{"nearest-centres", 300}, {"shortcuts", 30}, {"few-tries", 100}, {samples_at_work, 30}});
}

/// @tests{hop-lists}
TEST(Rivals, UnitWeightIsExactAndSendsEachSourceOnce) {
  expect_exact(unit_weight_algorithm, {{"hop-lists", 450}, {"answer", 450}});
}

}  // namespace
}  // namespace congest::test
