// Each container of the node programs does what a plain one from the standard library does.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <deque>
#include <map>
#include <utility>
#include <vector>

#include "graph/random/rng.hpp"
#include "primitives/fifo.hpp"
#include "primitives/forest.hpp"
#include "primitives/news_queue.hpp"
#include "primitives/source_heap.hpp"

namespace congest {
namespace {

// Calls `push` and `pop` at random, in tides that fill a queue to hundreds and drain it again.
void in_tides(const auto& model, const auto& push, const auto& pop) {
  detail::Rng rng(1);
  for (int turn = 0; turn < 20'000 && !testing::Test::HasFailure(); ++turn) {
    const bool rising = turn % 2000 < 900;
    if (model.empty() || rng.below(10) < (rising ? 7U : 3U)) {
      push(rng.below(200));
    } else {
      pop();
    }
  }
}

TEST(Fifo, KeepsItsOrderAsItWrapsAndGrows) {
  Fifo<Weight> queue({3, 1});
  std::deque<Weight> model{3, 1};
  const auto push = [&](std::uint32_t number) {
    const Weight item = Weight(~Count{0}) + number;
    queue.push_if(number % 8 != 0, item);
    if (number % 8 != 0) model.push_back(item);
    EXPECT_EQ(queue.size(), model.size());
  };
  in_tides(model, push, [&] {
    EXPECT_EQ(queue.pop(), model.front());
    model.pop_front();
    EXPECT_EQ(queue.empty(), model.empty());
  });
}

TEST(NewsQueue, LeavesAWaitingSourceWhereItIs) {
  NewsQueue queue(200);
  std::deque<std::uint32_t> model;
  const auto push = [&](std::uint32_t source) {
    queue.push(source);
    if (std::ranges::count(model, source) == 0) model.push_back(source);
    EXPECT_EQ(queue.front(), model.front());
  };
  in_tides(model, push, [&] {
    EXPECT_EQ(queue.pop(), model.front());
    model.pop_front();
  });
}

TEST(SourceHeap, ServesTheLeastKeyAndForgetsWhatWasReplacedOrRemoved) {
  SourceHeap<std::uint32_t> heap(20);
  std::map<std::uint32_t, std::uint32_t> keys;  // By source.
  detail::Rng rng(2);
  const auto put = [&](std::uint32_t key) {
    // Sources 0 and 1 change so often that outdated entries pile up below the top.
    for (const std::uint32_t source : {0U, 1U, 0U, 1U, rng.below(20)}) {
      heap.put(source, keys[source] = key + (source < 2 ? 200 : 0));
    }
    if (key % 7 != 0) return;
    heap.remove(key % 20);
    keys.erase(key % 20);
  };
  in_tides(keys, put, [&] {
    const auto least = std::ranges::min_element(
        keys, {}, [](const auto& entry) { return std::pair(entry.second, entry.first); });
    EXPECT_EQ(heap.least_key(), least->second);
    EXPECT_EQ(heap.pop(), least->first);
    keys.erase(least);
    EXPECT_EQ(heap.empty(), keys.empty());
  });
}

TEST(Forest, SortsLinksByTreeAndThenByPort) {
  detail::Rng rng(1);
  for (const TreeIndex trees : {1, 2, 30}) {
    std::vector<TreeLink> links;
    for (int size = 0; size < 60; ++size) {
      auto sorted = links;
      sort_by_tree(sorted, trees);
      EXPECT_TRUE(std::ranges::is_sorted(sorted));
      EXPECT_THAT(sorted, testing::UnorderedElementsAreArray(links));
      links.emplace_back(rng.below(trees), rng.below(9));
    }
  }
}

}  // namespace
}  // namespace congest
