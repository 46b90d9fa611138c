/// @file
/// The Checker's part for Step 6.

#include "check/camera.hpp"
#include "check/checker.hpp"
#include "check/invariants/bottlenecks.hpp"
#include "check/invariants/delivery.hpp"
#include "check/invariants/frames.hpp"

namespace congest::check {
namespace {

Count blockers_of(const auto& event) { return event.in_trees.roots.size(); }
Round pass_of(const auto& event) { return blockers_of(event) * event.in_trees.height; }

}  // namespace

void Checker::on_far_pairs(const Relayed& event) {
  if (look())
    check_far_pairs(ledger_, *ground_, trees_of(event.in_trees),
                    snapshot_of(*network_, event.labels));
  if (!event.rounds) return;
  check_far_pair_rounds(ledger_, scale_, blockers_of(event), event.in_trees.height,
                        event.relays.size(), run_.second_blocker_allowance, *event.rounds);
}

void Checker::on_counts(const SubtreesCounted& event) {
  if (look()) {
    const Trees& trees = trees_of(event.in_trees);
    check_counts(ledger_, trees, {}, snapshot_of(*network_, trees, event.counts));
  }
  if (event.rounds) check_count_rounds(ledger_, pass_of(event), *event.rounds);
}

void Checker::on_cut(const BottleneckCut& event) {
  if (look()) {
    const Trees& trees = trees_of(event.in_trees);
    check_cut(ledger_, trees, event.chosen, event.rounds.has_value());
    check_counts(ledger_, trees, event.chosen, snapshot_of(*network_, trees, event.counts));
  }
  if (event.rounds)
    check_cut_rounds(ledger_, scale_, blockers_of(event), event.in_trees.height, *event.rounds);
}

void Checker::on_bottlenecks(const BottlenecksFound& event) {
  const Count cuts = event.bottlenecks.size();
  run_.landmarks.bottlenecks = event.bottlenecks;
  if (look()) {
    const Trees& trees = trees_of(event.in_trees);
    // The same counts as after the last cut, so not a new instance of the lemma.
    require_at_places(ledger_, "A.18", trees, snapshot_of(*network_, trees, event.counts),
                      trees.sizes_without(event.bottlenecks), "the count");
    check_loads(ledger_, trees, event.bottlenecks);
  }
  check_few_bottlenecks(ledger_, blockers_of(event), cuts);
  if (!event.rounds) return;
  check_bottleneck_rounds(ledger_, scale_, blockers_of(event), event.in_trees.height, cuts,
                          *event.rounds);
}

void Checker::on_bypass(const Relayed& event) {
  if (look()) {
    check_bypass(ledger_, *ground_, trees_of(event.in_trees), event.relays,
                 snapshot_of(*network_, event.labels));
  }
  if (event.rounds) check_bypass_rounds(ledger_, scale_, event.relays.size(), *event.rounds);
}

void Checker::on_pruned(const BottlenecksPruned& event) {
  if (look()) {
    const Trees& trees = trees_of(event.in_trees);
    check_removal(ledger_, trees, event.bottlenecks, true,
                  snapshot_of(*network_, trees, event.removed));
  }
  if (event.rounds) check_removal_rounds(ledger_, pass_of(event), *event.rounds);
}

void Checker::on_round_robin(const RoundRobinDone& event) {
  if (look()) {
    const Trees& trees = trees_of(event.in_trees);
    const auto sent = inspect(*network_, event.sent);
    const RoundRobinSnapshot phase = snapshot_of(*network_, event, sent);
    check_frame_progress(ledger_, trees, phase);
    check_stage_progress(ledger_, trees, phase);
    check_open_blockers(ledger_, trees, phase);
    check_forwarding(ledger_, trees, phase);
    // The lemma is about carrying labels, true or not, and a test may hand the nodes any.
    check_arrivals(ledger_, sources_know_truth_ ? ground_.get() : nullptr, trees, phase);
  }
  if (!event.rounds) return;
  check_round_robin_rounds(ledger_, scale_.nodes, blockers_of(event), event.schedule,
                           *event.rounds);
}

void Checker::on_near_pairs(const NearPairsServed& event) {
  if (look())
    check_near_pairs(ledger_, *ground_, trees_of(event.in_trees),
                     snapshot_of(*network_, event.labels));
  if (!event.rounds) return;
  check_near_pair_rounds(ledger_, scale_, blockers_of(event), event.in_trees.height,
                         event.bottlenecks.size(), run_.schedule, *event.rounds);
}

}  // namespace congest::check
