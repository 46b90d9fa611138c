// The two halves of `auto` on one network.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "algorithms/distance_vector.hpp"
#include "apsp/observer.hpp"
#include "check/checked_solve.hpp"
#include "graph/generators.hpp"
#include "steps/blocker/events.hpp"
#include "support/thread_cluster.hpp"

namespace congest {
namespace {

// For each half, a digest of each of its rounds that has messages.
struct Halves : Observer {
  Halves() {
    on<MessagesSent>([this](const MessagesSent& event) {
      const auto messages = event.messages();
      if (messages.empty()) return;
      EXPECT_GT(event.round, latest) << "two protocols sent in one round";
      latest = event.round;
      std::uint64_t digest = 0;
      for (const SentMessage& message : messages) {
        digest = mix(mix(digest, message.sender), message.receiver);
        for (const Weight& word : message.words) digest = mix(digest, word.hash());
      }
      (event.step == distance_vector_step ? vectors : tuned).push_back(digest);
    });
  }

  Round latest = 0;
  std::vector<std::uint64_t> vectors;
  std::vector<std::uint64_t> tuned;
};

bool begins(const std::vector<std::uint64_t>& part, const std::vector<std::uint64_t>& whole) {
  return !part.empty() && std::ranges::mismatch(part, whole).in1 == part.end();
}

TEST(Auto, GivesEachRoundToOneHalfWhichSendsWhatItWouldAlone) {
  for (const Recipe& recipe :
       {Recipe{Family::ring, 60}, {Family::fan, 1024}, {Family::trap, 100}}) {
    const Graph graph = generate(recipe);
    Halves both;
    Halves vectors;
    Halves tuned;
    const Round rounds = solve(graph, {.algorithm = auto_algorithm}, {&both}).cost.rounds;
    solve(graph, {.algorithm = distance_vector_algorithm}, {&vectors});
    solve(graph, {.algorithm = tuned_algorithm}, {&tuned});
    EXPECT_LE(both.latest, rounds);
    EXPECT_TRUE(begins(both.vectors, vectors.vectors));
    EXPECT_TRUE(begins(both.tuned, tuned.tuned));
    EXPECT_TRUE(both.vectors == vectors.vectors || both.tuned == tuned.tuned);
  }
}

TEST(Auto, TakesFiveTimesTheRoundsOfTunedWhereThatNeedsFarFewerThanN) {
  const Graph fan = generate({Family::fan, 2048});
  const Round alone = solve(fan, {.algorithm = tuned_algorithm}).cost.rounds;
  ASSERT_LT(5 * alone, fan.size());
  EXPECT_EQ(solve(fan, {.algorithm = auto_algorithm}).cost.rounds, 5 * alone);
}

TEST(Auto, GivesTheAnswerAndTheLandmarksOfTunedWhereThatEndsFirst) {
  const Graph trap = generate({Family::trap, 512});
  const auto [solution, findings] = checked_solve(trap, {.algorithm = auto_algorithm});
  ASSERT_TRUE(solution) << findings.violation->describe();
  const Solution alone = solve(trap, {.algorithm = tuned_algorithm});
  EXPECT_EQ(solution->cost.rounds, (2 * alone.cost.rounds) + (Round{3} * 205));
  EXPECT_EQ(solution->components[0].landmarks.blockers, alone.components[0].landmarks.blockers);
  EXPECT_EQ(findings.at("A.7").status, Verdict::held);
}

TEST(Auto, DropsTheBlockersOfTunedWhereTheDistanceVectorsEndFirst) {
  Observer seen;
  Count found = 0;
  seen.on<BlockersFound>([&](const BlockersFound& event) { found += event.blockers.size(); });
  const auto [solution, findings] =
      checked_solve(generate({Family::trap, 216}), {.algorithm = auto_algorithm}, {&seen});
  ASSERT_TRUE(solution) << findings.violation->describe();
  EXPECT_GT(found, 0U);
  EXPECT_TRUE(solution->components[0].landmarks.blockers.empty());
  EXPECT_EQ(findings.at("auto-turns").status, Verdict::held);
}

TEST(Auto, SendsTheSameMessagesOnTwoProcessesWhereTunedEndsFirst) {
  const Graph fan = generate({Family::fan, 1024});
  const Options options{.algorithm = auto_algorithm};
  const Cost alone = solve(fan, options).cost;
  ASSERT_LT(alone.steps.front().rounds, fan.size());
  const auto costs = test::ThreadCluster::run(
      2, [&](Cluster& cluster) { return solve(fan, options, {.cluster = &cluster}).cost; });
  EXPECT_EQ(costs.front(), alone);
}

}  // namespace
}  // namespace congest
