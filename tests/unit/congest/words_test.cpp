// The limit on the size of a word, and the figures of congestion.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <string>
#include <vector>

#include "congest/network.hpp"
#include "support/thread_cluster.hpp"

namespace congest {
namespace {

// In each of `times` rounds, the last node sends `word` over all its links.
template <class Word>
struct SendWord {
  struct Message {
    NodeId none;
    Word word;
  };
  static void step(Node<Message>& node, const Word& word, Round times) {
    if (node.id() + 1 != node.network_size() || node.round() > times) return;
    node.send_to_all({no_node, word});
    node.wake_at(node.round() + 1);
  }
};

template <class Word>
Bandwidth send_word(const Graph& graph, const Word& word, Cluster* cluster = nullptr) {
  Network network(graph, cluster);
  network.enforce_word_limit();
  network.run<SendWord<Word>>(3, word, Round{3});
  return network.bandwidth();
}

// All other nodes have an arc to the last.
Graph star_of(NodeId nodes, const Weight& weight) {
  std::vector<Edge> arcs;
  for (NodeId node = 0; node + 1 < nodes; ++node) arcs.push_back({node, nodes - 1, weight});
  return {nodes, Orientation::directed, arcs};
}

Weight power_of_two(Count exponent) {
  Weight power = 1;
  for (Count bit = 0; bit < exponent; ++bit) power = power + power;
  return power;
}

TEST(Words, TheLimitFollowsTheNodesAndTheGreatestWeight) {
  const auto limit = [](NodeId nodes, const Weight& weight) {
    return Network(star_of(nodes, weight)).bandwidth().word_limit_bits;
  };
  EXPECT_EQ(limit(1, 0), 4);
  EXPECT_EQ(limit(4, 0), 8 + 0 + 4);
  EXPECT_EQ(limit(5, 7), 12 + 3 + 4);
  EXPECT_EQ(limit(5, 8), 12 + 4 + 4);
  EXPECT_EQ(limit(2, power_of_two(100)), 4 + 101 + 4);
}

TEST(Words, TheGreatestLawfulWordPassesAndTheNextIsRefusedWithNodeRoundAndWord) {
  for (const Count weight_bits : {1, 50, 51, 52, 53, 100}) {
    const Graph star = star_of(4, power_of_two(weight_bits - 1));
    const Count limit = 8 + weight_bits + 4;
    const Weight refused = power_of_two(limit);
    EXPECT_EQ(send_word(star, difference(refused, 1)), (Bandwidth{limit, limit, 3, 9}));
    EXPECT_THAT([&] { send_word(star, refused); },
                testing::ThrowsMessage<ModelViolation>(
                    testing::StartsWith("round 1: node 3 sent the word " + refused.digits())));
  }
  EXPECT_THROW(send_word(star_of(4, 1), std::uint32_t{1} << 13U), ModelViolation);
  EXPECT_THROW(send_word(star_of(4, 1), Count{1} << 13U), ModelViolation);
}

TEST(Words, TheMarksForNoNodeAndNoPathDoNotCount) {
  EXPECT_EQ(send_word(star_of(4, 1), Label{}).widest_word_bits, 0);
  EXPECT_EQ(send_word(star_of(4, 1), Label{5, 2}).widest_word_bits, 3);
}

TEST(Words, EveryProcessOfAClusterHasTheWholeFigures) {
  const auto figures = test::ThreadCluster::run(
      3, [](Cluster& cluster) { return send_word(star_of(5, 1), Count{9}, &cluster); });
  EXPECT_EQ(figures, std::vector(3, Bandwidth{17, 4, 3, 12}));
}

TEST(Words, GreaterIdsRaiseTheLimit) {
  Network network(star_of(4, 1));
  network.allow_ids_up_to(1024);
  EXPECT_EQ(network.bandwidth().word_limit_bits, 44 + 1 + 4);
}

// A process warns only once, so this runs in a new one.
TEST(Words, WithoutTheOptInAWideWordBringsOneWarningAndTheFigures) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  const auto send_wide_words = [] {
    Network network(star_of(4, 1));
    network.run<SendWord<Count>>(3, Count{1} << 40U, Round{3});
    std::_Exit(network.bandwidth() == Bandwidth{13, 41, 3, 9} ? 0 : 1);
  };
  EXPECT_EXIT(send_wide_words(), testing::ExitedWithCode(0),
              "^warning: round 1: node 3 sent the word 1099511627776, which has 41 bits where the "
              "limit is 13[^\n]*\n$");
}

TEST(Preconditions, APublicCallThrowsWhereItsPreconditionFails) {
  EXPECT_THROW(static_cast<void>(power_of_two(63).word()), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(Label{}.then(1)), std::invalid_argument);
  Label best;
  EXPECT_THROW(relax(best, Label{}, Weight(1)), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(Inbox<Count>(nullptr, nullptr).front()), std::invalid_argument);
}

}  // namespace
}  // namespace congest
