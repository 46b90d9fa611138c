/// @file
/// The checks that hold for every implementation of a part. proofs-notes/parts.md derives them. The
/// contracts of the trees and of the extension follow the same events as the paper's own parts.

#include "steps/contracts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <memory>
#include <span>
#include <utility>

#include "check/checker.hpp"
#include "check/statements/invariants.hpp"
#include "steps/blocker/events.hpp"
#include "steps/delivery/events.hpp"
#include "steps/hitting_set/hitting_set.hpp"

namespace congest::check {
namespace {

constexpr Claim within_rounds = Claim::own("part-rounds");
constexpr Claim within_size = Claim::own("part-size");
constexpr Claim delivered = Claim::own("delivered");

// The statements about one method, which say nothing of a part that replaces it.
constexpr auto about_algorithm_2 =
    std::to_array<Claim>({"3.2", "3.3", "3.4", "3.5", "3.6", "3.7", "A.8", "A.9", "A.10", "A.11",
                          "3.8", "A.13", "A.14", "3.12", "3.9", "3.10", "A.12", "3.11", "3.13"});
constexpr auto about_algorithms_8_and_9 = std::to_array<Claim>(
    {"4.1", "4.2", "4.3", "4.4", "4.5", "4.6", "4.7", "4.8", "A.18", "A.15", "A.16", "A.17"});

struct Pipeline {
  bool has_ended = false;
};

void after_part(RunChecker& checker, const PartEnded& event) {
  CheckResults& results = checker.results;
  if (Weight(event.rounds) > event.bound) {
    results.fail(within_rounds, {},
                 fmt::format("{} takes {} rounds, where its own bound is {}", event.part,
                             event.rounds, event.bound.digits()));
  }
  if (event.bound.is_word()) results.at_most(within_rounds, event.rounds, event.bound.word());
  results.reach(within_rounds);
}

void after_blockers_returned(RunChecker& checker, const BlockersReturned& event) {
  const bool first = event.forest.direction == Direction::out;
  if (checker.can_gather()) {
    check_cover(checker.results, checker.trees_of(event.forest), event.blockers);
  }
  checker.results.at_most(within_size, event.blockers.size(), event.bound.size, "blockers");
  checker.results.reach(within_size);
  RunSummary& run = checker.run;
  (first ? run.landmarks.blockers : run.landmarks.second_blockers) = event.blockers;
  // Lemma 4.1 adds this to its own rounds, so it stops short of the end of 64 bits.
  const Weight allowance = std::min(event.bound.rounds, Weight(Round{1} << 60U));
  (first ? run.blocker_allowance : run.second_blocker_allowance) = allowance.word();
  if (first) checker.forget_trees();
}

void check_delivered(CheckResults& results, const SolvedGraph& solved,
                     const std::vector<NodeId>& blockers, const LabelsByNode& labels) {
  for (const NodeId blocker : blockers) {
    results.equal(delivered, labels[blocker].size(), solved.size(), "the number of labels",
                  blocker);
    for (NodeId source = 0; source < solved.size(); ++source) {
      const Label truth = solved.route(source, blocker).label();
      if (labels[blocker][source] == truth) continue;
      results.fail(delivered, {source, blocker},
                   fmt::format("after Step 6, blocker {} holds {} from {}, but the truth is {}",
                               results.name(blocker), solved.describe(labels[blocker][source]),
                               results.name(source), solved.describe(truth)));
    }
  }
}

void after_delivery(RunChecker& checker, const LabelsDelivered& event) {
  // For Algorithms 8 and 9 in the library's own algorithms, Lemmas 4.1 and 4.4 are the contract.
  if (checker.run.note<Pipeline>().has_ended && checker.whole_run != WholeRun::own) return;
  checker.run.landmarks = {event.blockers, event.delivery.second_blockers,
                           event.delivery.bottlenecks};
  if (!checker.can_gather()) {
    checker.results.skip(delivered, too_large_to_gather);
    return;
  }
  check_delivered(checker.results, checker.solved(), event.blockers,
                  checker.snapshot(event.delivery.labels));
  checker.results.reach(delivered, event.blockers.size() * checker.run.scale.nodes);
}

// Reports the `lemmas` of a method as not applying, once one of the `Others` has been shown, for as
// long as the method's own event `Ran` has not.
template <class Ran, class... Others>
void watch_method(RunChecker& checker, std::span<const Claim> lemmas, std::string_view reason) {
  const auto has_run = std::make_shared<bool>(false);
  checker.on<Ran>([&checker, has_run, lemmas, reason](const Ran&) {
    if (std::exchange(*has_run, true)) return;
    for (const Claim lemma : lemmas) checker.results.take_back_skip(lemma, reason);
  });
  const auto replaced = [&checker, has_run, lemmas, reason](const auto&) {
    if (*has_run) return;
    for (const Claim lemma : lemmas) checker.results.skip(lemma, reason);
  };
  (checker.on<Others>(replaced), ...);
}

}  // namespace

void watch_contracts(RunChecker& checker) {
  checker.after(after_part);
  checker.after(after_blockers_returned);
  checker.on<NearPairsServed>(
      [&run = checker.run](const NearPairsServed&) { run.note<Pipeline>().has_ended = true; });
  checker.after(after_delivery);
  watch_method<BlockersFound, BlockersReturned, HittingSetFound>(
      checker, about_algorithm_2, "it does not apply: another blocker set replaces Algorithm 2");
  watch_method<NearPairsServed, LabelsDelivered>(
      checker, about_algorithms_8_and_9,
      "it does not apply: another delivery replaces Algorithms 8 and 9");
}

}  // namespace congest::check
