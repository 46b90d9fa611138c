/// @file
/// Which invariants follow the broadcast delivery.

#include "steps/delivery/broadcast_delivery.hpp"

#include "check/checker.hpp"
#include "check/statements/broadcast_delivery.hpp"

namespace congest::check {
namespace {

void after_labels_broadcast(RunChecker& checker, const LabelsBroadcast& event) {
  if (checker.can_gather()) {
    check_broadcast_labels(checker.results, event.blockers, checker.snapshot(event.at_sources),
                           checker.snapshot(event.at_blockers));
  } else {
    checker.results.skip(Claim::own("broadcast-labels"), too_large_to_gather);
  }
  check_broadcast_delivery_rounds(checker.results, checker.run.scale, event.blockers.size(),
                                  event.rounds);
}

}  // namespace

void watch_broadcast_delivery(RunChecker& checker) { checker.after(after_labels_broadcast); }

}  // namespace congest::check
