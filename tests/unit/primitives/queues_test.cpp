// Each container of the node programs does what a plain one from the standard library does.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <deque>
#include <optional>
#include <set>
#include <vector>

#include "graph/random/rng.hpp"
#include "primitives/fifo.hpp"
#include "primitives/forest.hpp"
#include "primitives/least_first.hpp"
#include "primitives/news_queue.hpp"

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
    EXPECT_EQ(queue[model.size() - 1], model.back());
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
    EXPECT_EQ(queue.order().size(), model.size());
  };
  in_tides(model, push, [&] {
    EXPECT_EQ(queue.pop(), model.front());
    model.pop_front();
  });
}

void expect_least_first(auto heap) {
  std::multiset<std::uint32_t> model;
  const auto push = [&](std::uint32_t item) {
    heap.push(item);
    model.insert(item);
    if (item == 199) {
      heap.keep_if([](std::uint32_t other) { return other % 5 != 0; });
      std::erase_if(model, [](std::uint32_t other) { return other % 5 == 0; });
    }
    EXPECT_EQ(heap.size(), model.size());
  };
  in_tides(model, push, [&] {
    EXPECT_EQ(heap.top(), *model.begin());
    EXPECT_EQ(heap.pop(), model.extract(model.begin()).value());
    EXPECT_EQ(heap.empty(), model.empty());
  });
}

TEST(LeastFirst, ServesTheLeastItem) { expect_least_first(LeastFirst<std::uint32_t>()); }

TEST(LeastFirst, ServesItemsThatFitAWordBeforeThoseThatDoNot) {
  struct Below100 {
    static std::optional<Count> pack(std::uint32_t item) {
      return item < 100 ? std::optional(Count{item} * 3) : std::nullopt;
    }
    static std::uint32_t unpack(Count word) { return static_cast<std::uint32_t>(word / 3); }
  };
  expect_least_first(PackedLeastFirst<std::uint32_t, Below100>(Below100{}));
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
