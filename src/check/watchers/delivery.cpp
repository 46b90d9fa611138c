/// @file
/// Which invariants follow which event of Steps 5 and 6, those of the earliest statement first.

#include "check/checker.hpp"
#include "check/statements/invariants.hpp"
#include "steps/blocker_distances.hpp"

namespace congest::check {
namespace {

struct Sources {
  bool know_truth = false;
};

Count blockers_of(const auto& event) { return event.in_trees.roots.size(); }
Round pass_of(const auto& event) { return blockers_of(event) * event.in_trees.height; }

void after_blocker_distances(RunChecker& checker, const BlockerDistancesKnown& event) {
  if (!checker.can_gather()) return;
  check_blocker_distances(checker.results, checker.solved(), event.blockers,
                          checker.snapshot(event.labels));
  checker.run.note<Sources>().know_truth = true;
}

void after_far_pairs(RunChecker& checker, const FarPairsServed& event) {
  if (checker.can_gather())
    check_far_pairs(checker.results, checker.solved(), checker.trees_of(event.in_trees),
                    checker.snapshot(event.labels));
  if (!event.rounds) return;
  check_far_pair_rounds(checker.results, checker.run.scale, blockers_of(event),
                        event.in_trees.height, event.relays.size(),
                        checker.run.second_blocker_allowance, *event.rounds);
}

void after_counts(RunChecker& checker, const SubtreesCounted& event) {
  if (checker.can_gather()) {
    const Trees& trees = checker.trees_of(event.in_trees);
    check_counts(checker.results, trees, {}, checker.snapshot(trees, event.counts));
  }
  if (event.rounds) check_count_rounds(checker.results, pass_of(event), *event.rounds);
}

void after_cut(RunChecker& checker, const BottleneckCut& event) {
  if (checker.can_gather()) {
    const Trees& trees = checker.trees_of(event.in_trees);
    check_cut(checker.results, trees, event.chosen, event.rounds.has_value());
    check_counts(checker.results, trees, event.chosen, checker.snapshot(trees, event.counts));
  }
  if (event.rounds)
    check_cut_rounds(checker.results, checker.run.scale, blockers_of(event), event.in_trees.height,
                     *event.rounds);
}

void after_bottlenecks(RunChecker& checker, const BottlenecksFound& event) {
  CheckResults& results = checker.results;
  const Count cuts = event.bottlenecks.size();
  checker.run.landmarks.bottlenecks = event.bottlenecks;
  if (checker.can_gather()) {
    const Trees& trees = checker.trees_of(event.in_trees);
    // The same counts as after the last cut, so not a new instance of the lemma.
    results.independently([&] {
      require_at_places(results, "A.18", trees, checker.snapshot(trees, event.counts),
                        trees.sizes_without(event.bottlenecks), "the count");
    });
    check_loads(results, trees, event.bottlenecks);
  }
  check_few_bottlenecks(results, blockers_of(event), cuts);
  if (!event.rounds) return;
  check_bottleneck_rounds(results, checker.run.scale, blockers_of(event), event.in_trees.height,
                          cuts, *event.rounds);
}

void after_bypass(RunChecker& checker, const BottlenecksBypassed& event) {
  if (checker.can_gather()) {
    check_bypass(checker.results, checker.solved(), checker.trees_of(event.in_trees), event.relays,
                 checker.snapshot(event.labels));
  }
  if (event.rounds)
    check_bypass_rounds(checker.results, checker.run.scale, event.relays.size(), *event.rounds);
}

void after_pruned(RunChecker& checker, const BottlenecksPruned& event) {
  if (checker.can_gather()) {
    const Trees& trees = checker.trees_of(event.in_trees);
    check_removal(checker.results, trees, event.bottlenecks, true,
                  checker.snapshot(trees, event.removed));
  }
  if (event.rounds) check_removal_rounds(checker.results, pass_of(event), *event.rounds);
}

void after_round_robin(RunChecker& checker, const RoundRobinDone& event) {
  CheckResults& results = checker.results;
  if (checker.can_gather()) {
    const Trees& trees = checker.trees_of(event.in_trees);
    const RoundRobinSnapshot phase{event.bottlenecks, event.schedule, checker.round_robin.take(),
                                   checker.snapshot(event.labels)};
    for (const auto check :
         {check_frame_progress, check_stage_progress, check_open_blockers, check_forwarding}) {
      results.independently([&] { check(results, trees, phase); });
    }
    // The lemma is about carrying labels, true or not, and a test may hand the nodes any.
    const bool truth = checker.run.note<Sources>().know_truth;
    check_arrivals(results, truth ? &checker.solved() : nullptr, trees, phase);
  }
  if (!event.rounds) return;
  check_round_robin_rounds(results, checker.run.scale.nodes, blockers_of(event), event.schedule,
                           *event.rounds);
}

void after_near_pairs(RunChecker& checker, const NearPairsServed& event) {
  if (checker.can_gather())
    check_near_pairs(checker.results, checker.solved(), checker.trees_of(event.in_trees),
                     checker.snapshot(event.labels));
  if (!event.rounds) return;
  check_near_pair_rounds(checker.results, checker.run.scale, blockers_of(event),
                         event.in_trees.height, event.bottlenecks.size(), checker.run.schedule,
                         *event.rounds);
}

}  // namespace

void watch_delivery(RunChecker& checker) {
  checker.after(after_blocker_distances);
  checker.after(after_far_pairs);
  checker.after(after_counts);
  checker.after(after_cut);
  checker.after(after_bottlenecks);
  checker.after(after_bypass);
  checker.after(after_pruned);
  checker.after(after_round_robin);
  checker.after(after_near_pairs);
}

}  // namespace congest::check
