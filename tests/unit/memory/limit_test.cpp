#include "congest/memory/limit.hpp"

#include <gtest/gtest.h>

#include <array>
#include <memory>
#include <sstream>
#include <string>
#include <thread>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "apsp/memory_needed.hpp"
#include "apsp/solve.hpp"
#include "congest/memory/counted_new.hpp"
#include "graph/generators.hpp"

namespace congest {
namespace {

constexpr std::uint64_t mib = std::uint64_t{1} << 20U;

TEST(MemoryLimit, CountsBlocksOfEveryKindUntilTheyAreFreed) {
  struct alignas(128) Aligned {
    std::array<char, mib> bytes;
  };
  const std::uint64_t before = memory_in_use();
  {
    const std::vector<char> plain(mib);
    const auto aligned = std::make_unique<Aligned>();
    EXPECT_EQ(reinterpret_cast<std::uintptr_t>(aligned.get()) % 128, 0);
    EXPECT_EQ((memory_in_use() - before) / mib, 2);
  }
  EXPECT_EQ(memory_in_use(), before);
}

TEST(MemoryLimit, RefusesTheSmallBlockThatPassesIt) {
  try {
    within_memory(32 * mib, [] {
      std::vector<std::string> blocks;
      blocks.reserve(10'000);
      while (blocks.size() < 10'000) blocks.emplace_back(4000, 'x');
    });
    FAIL();
  } catch (const OutOfMemory& error) {
    EXPECT_LT(error.used, 33 * mib);
    EXPECT_GT(error.used, 31 * mib);
    EXPECT_EQ(error.limit, 32 * mib);
  }
  EXPECT_EQ(memory_limit(), no_memory_limit);
  EXPECT_NO_THROW(std::string(40 * mib, 'x'));
}

TEST(MemoryLimit, ReportsARefusalThatAStreamHasCaught) {
  const std::string text(20 * mib, 'x');
  bool went_on = false;
  const auto copy = [&] {
    std::ostringstream stream;
    stream << text;
    went_on = true;
  };
  EXPECT_THROW(within_memory(32 * mib, copy), OutOfMemory);
  EXPECT_TRUE(went_on);
}

TEST(MemoryLimit, LetsARequestThatCanDoWithoutFailQuietly) {
  within_memory(32 * mib, [] { EXPECT_EQ(operator new(40 * mib, std::nothrow), nullptr); });
}

TEST(MemoryLimit, CountsOtherThreadsButRefusesOnlyItsOwn) {
  std::string held;
  const auto work = [&] {
    std::thread([&] { held.resize(40 * mib); }).join();
    held.clear();
    EXPECT_THROW(std::string(mib, 'x'), OutOfMemory);
  };
  EXPECT_THROW(within_memory(32 * mib, work), OutOfMemory);
  EXPECT_GE(held.capacity(), 40 * mib);
}

// In a star whose arcs all leave the centre, hardly any pair has a path, so runs take the least.
TEST(MemoryNeeded, IsNoMoreThanAnyAlgorithmHolds) {
  constexpr NodeId nodes = 100;
  std::vector<Edge> arcs;
  for (NodeId leaf = 1; leaf < nodes; ++leaf) arcs.push_back({0, leaf, 1});
  const Graph star(nodes, Orientation::directed, arcs);
  for (const Algorithm& algorithm : known_algorithms()) {
    const Graph graph =
        algorithm.objection_to(star).empty() ? star : Graph(nodes, Orientation::undirected, arcs);
    for (const bool elect : {false, true}) {
      const Options options{.algorithm = algorithm, .elect = elect};
      const std::uint64_t before = memory_in_use();
      std::uint64_t most = 0;
      solve(graph, options, {.progress = [&](auto...) { most = std::max(most, memory_in_use()); }});
      EXPECT_GE(most - before, memory_needed(graph, options)) << algorithm.name << elect;
      EXPECT_EQ(memory_needed(nodes, arcs.size(), options), memory_needed(graph, options));
    }
  }
}

}  // namespace
}  // namespace congest
