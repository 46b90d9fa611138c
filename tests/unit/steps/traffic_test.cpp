// The messages that the checks read off the links.

#include <gtest/gtest.h>

#include <vector>

#include "check/snapshots/round_robin_recorder.hpp"
#include "steps/delivery/events.hpp"
#include "support/thread_cluster.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {
namespace {

ForwardedBySender messages_on_a_path(Cluster* cluster) {
  ForwardedBySender sent;
  Observer observer;
  RoundRobinRecorder tap(observer, 4);
  observer.on<RoundRobinDone>([&](const auto&) { sent = tap.take(); });
  solve(unit_path(4), {}, {&observer, cluster});
  return sent;
}

// The one blocker is node 2.
TEST(RoundRobinRecorder, HearsEachMessageAtItsSenderInItsRoundOnAnyNumberOfProcesses) {
  const ForwardedBySender due{{{1, 0, 0}}, {{1, 0, 1}, {2, 0, 0}}, {}, {}};
  EXPECT_EQ(messages_on_a_path(nullptr), due);
  EXPECT_EQ(ThreadCluster::run(3, [](Cluster& cluster) { return messages_on_a_path(&cluster); }),
            std::vector(3, due));
}

}  // namespace
}  // namespace congest::test
