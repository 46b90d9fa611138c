#include "primitives/cyclic_queues.hpp"

#include <gtest/gtest.h>

#include <deque>
#include <vector>

#include "graph/random/rng.hpp"

namespace congest {
namespace {

struct Item {
  TreeIndex tree = 0;
  NodeId source = 0;
};

TEST(CyclicQueues, ServeInCyclicOrderAsPlainQueuesDo) {
  detail::Rng rng(1);
  for (const TreeIndex blockers : {1U, 63U, 64U, 65U, 128U, 200U}) {
    CyclicQueues<Item> queues(blockers);
    std::vector<std::deque<NodeId>> plain(blockers);
    for (NodeId source = 0, waiting = 0; source < 2000; ++source) {
      ASSERT_EQ(queues.empty(), waiting == 0);
      if (waiting == 0 || rng.one_in(2)) {
        const TreeIndex tree = rng.below(blockers);
        queues.push({tree, source});
        plain[tree].push_back(source);
        ++waiting;
        continue;
      }
      const TreeIndex start = rng.between(0, blockers);
      TreeIndex next = start % blockers;
      while (plain[next].empty()) next = (next + 1) % blockers;
      ASSERT_EQ(queues.next_waiting(start), next);
      ASSERT_EQ(queues.pop(next).source, plain[next].front());
      plain[next].pop_front();
      --waiting;
    }
  }
}

}  // namespace
}  // namespace congest
