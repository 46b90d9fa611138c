// The parcels that the checks read off the links.

#include <gtest/gtest.h>

#include <vector>

#include "check/snapshots/parcel_tap.hpp"
#include "steps/delivery/events.hpp"
#include "support/thread_cluster.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {
namespace {

ParcelsSent parcels_on_a_path(Cluster* cluster) {
  ParcelsSent sent;
  Observer observer;
  ParcelTap tap(observer, 4);
  observer.on<RoundRobinDone>([&](const auto&) { sent = tap.take(); });
  solve(unit_path(4), {}, {&observer, cluster});
  return sent;
}

// The one blocker is node 2.
TEST(ParcelTap, HearsEachParcelAtItsSenderInItsRoundOnAnyNumberOfProcesses) {
  const ParcelsSent due{{{1, 0, 0}}, {{1, 0, 1}, {2, 0, 0}}, {}, {}};
  EXPECT_EQ(parcels_on_a_path(nullptr), due);
  EXPECT_EQ(ThreadCluster::run(3, [](Cluster& cluster) { return parcels_on_a_path(&cluster); }),
            std::vector(3, due));
}

}  // namespace
}  // namespace congest::test
