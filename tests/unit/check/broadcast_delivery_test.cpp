// The labels of the broadcast delivery pass if they are right, and not with any small lie.

#include "check/statements/broadcast_delivery.hpp"

#include <gtest/gtest.h>

#include <vector>

#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

// The path 0 → 1 → 2 with weights 5 and 7, and the blockers 1 and 2.
struct Carried {
  LabelsByNode at_sources{{{5, 1}, {12, 2}}, {{0, 0}, {7, 1}}, {{}, {0, 0}}};
  LabelsByNode at_blockers{{}, {{5, 1}, {0, 0}, {}}, {{12, 2}, {7, 1}, {0, 0}}};
};

void check_carried(CheckResults& results, const Carried& carried) {
  check_broadcast_labels(results, {1, 2}, carried.at_sources, carried.at_blockers);
}

TEST(BroadcastLabels, AreComparedForEachBlockerAndEachSource) {
  expect_fires_at_each("broadcast-labels", Carried{}, 6, check_carried,
                       [](Carried& carried, Count pair) {
                         carried.at_blockers[1 + (pair / 3)][pair % 3] = {12, 1};
                       });
}

TEST(BroadcastLabels, AreOneForEachBlockerAtASourceAndStayOnlyAtTheBlockers) {
  expect_fires("broadcast-labels", Carried{}, check_carried,
               [](Carried& carried) { carried.at_sources[2].pop_back(); });
  expect_fires("broadcast-labels", Carried{}, check_carried,
               [](Carried& carried) { carried.at_blockers[2].pop_back(); });
  expect_fires("broadcast-labels", Carried{}, check_carried,
               [](Carried& carried) { carried.at_blockers[0].resize(3); });
}

}  // namespace
}  // namespace congest::check
