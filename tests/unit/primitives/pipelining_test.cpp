#include <gtest/gtest.h>

#include <cstdint>
#include <vector>

#include "congest/inspection.hpp"
#include "graph/generators.hpp"
#include "primitives/convergecast.hpp"
#include "primitives/forest.hpp"
#include "primitives/link_queues.hpp"
#include "primitives/termination_wave.hpp"

namespace congest {
namespace {

struct Token {
  std::uint32_t number;
  std::uint32_t spare;
};

// One node uses all its links in each of the first rounds, so the wave gets none of them.
struct Chatter {
  using Message = Token;

  static void step(DataNode<Message>& node, NodeId speaker, Round rounds, Count& heard) {
    for ([[maybe_unused]] const auto mail : node.inbox()) ++heard;
    if (node.id() != speaker || node.round() > rounds) return;
    node.send_to_all({7, 0});
    node.wake_at(node.round() + 1);
  }
};

TEST(TerminationWave, EndsTwoDepthsAfterTheLastBusyEpochAndStaysOutOfTheInboxes) {
  // On this ring, nodes 5 and 6 are neighbours, but as far apart in the tree as any can be.
  const Graph ring = generate({Family::ring, 11});
  for (NodeId speaker = 0; speaker < ring.size(); ++speaker) {
    for (const Round busy : {0, 1, 15, 16, 17, 50}) {
      Network network(ring);
      const LeaderTree tree = build_leader_tree(network);
      const Round start = network.clock();
      auto heard = network.per_node<Count>();
      EXPECT_EQ(*run_until_quiet<Chatter>(network, tree, speaker, busy, heard), busy > 0);
      EXPECT_EQ(network.clock() - start, ((busy + 15) / 16 * 16) + 10);
      EXPECT_EQ(*combine_all(network, tree, heard), 2 * busy);
    }
  }
}

// Node 1 queues three items for node 0 and one for node 2.
struct Post {
  using Message = Token;

  static void step(Node<Message>& node, LinkQueues<std::uint32_t>& queues,
                   std::vector<Round>& arrivals) {
    if (node.id() == 1 && node.round() == 1) {
      for (std::uint32_t item = 0; item < 4; ++item) queues.push(item == 2 ? 1 : 0, item);
    }
    for (const auto mail : node.inbox()) arrivals[mail.message.number] = node.round();
    queues.serve(node, [](Port, std::uint32_t item) { return Token{item, 0}; });
  }
};

TEST(Memberships, FindEveryPlaceHoweverTheTreesAreSpread) {
  for (const TreeIndex gap_at : {0, 1, 30, 100, 199}) {
    for (const TreeIndex gap : {0, 25, 5000}) {
      Memberships trees;
      for (TreeIndex at = 0; at < 200; ++at) trees.places.push_back({at < gap_at ? at : at + gap});
      for (std::size_t index = 0; index < 200; ++index) {
        EXPECT_EQ(trees.place_in(trees.places[index].tree), index);
      }
    }
  }
}

TEST(LinkQueues, ServeAllLinksAtOnceAndEachInOrder) {
  const Graph path = generate({Family::path, 3});
  Network network(path);
  auto arrivals = network.per_node(std::vector<Round>(4));
  network.run<Post>(3, network.per_node<LinkQueues<std::uint32_t>>(), arrivals);
  const auto seen = inspect(network, arrivals);
  EXPECT_EQ(seen[0], (std::vector<Round>{2, 3, 0, 4}));
  EXPECT_EQ(seen[2], (std::vector<Round>{0, 0, 2, 0}));
}

}  // namespace
}  // namespace congest
