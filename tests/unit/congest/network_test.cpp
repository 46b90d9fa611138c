#include "congest/network.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <string>
#include <vector>

#include "congest/inspection.hpp"
#include "graph/generators.hpp"
#include "support/thread_cluster.hpp"

namespace congest {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

// A protocol from a lambda.
template <class Step, class Word = Count>
struct Program {
  using Message = Word;
  static void step(Node<Message>& node, auto&&... shares) { Step{}(node, shares...); }
};

template <class Step>
void run(Network& network, Round rounds, Step, auto&&... arguments) {
  network.run<Program<Step>>(rounds, arguments...);
}

Graph line(NodeId nodes) { return generate({Family::path, nodes}); }

template <class Step>
void expect_refusal(Round rounds, Step step, const std::string& complaint) {
  Network network(line(3));
  EXPECT_THAT([&] { run(network, rounds, step); },
              ThrowsMessage<ModelViolation>(HasSubstr(complaint)));
}

TEST(Model, StopsASecondMessageOnALink) {
  expect_refusal(
      2,
      [](auto& node) {
        if (node.id() != 1) return;
        node.send_to_all(1);
        node.send(1, 2);
      },
      "round 1: node 1 sent a second message to node 2");
}

TEST(Model, StopsAMessageToANonNeighbour) {
  expect_refusal(1, [](auto& node) { node.send(1, 0); }, "node 0 sent over a link");
}

TEST(Model, StopsAProtocolThatOverrunsItsRounds) {
  expect_refusal(3, [](auto& node) { node.send_to_all(0); }, "round 4: a message was sent after");
}

TEST(Model, StopsAnAlarmInThePast) {
  expect_refusal(3, [](auto& node) { node.wake_at(1); }, "in the past");
}

TEST(Model, DoesNotTakeSilenceForTermination) {
  expect_refusal(detail::never, [](auto&) {}, "fell silent");
}

TEST(Model, StopsNodesThatDisagreeOnTheEnd) {
  const auto only_one = [](auto& node) {
    if (node.id() == 0) node.halt();
  };
  expect_refusal(detail::never, only_one, "only 1 of 3 nodes halted");
  expect_refusal(5, only_one, "fixed length");
}

TEST(Model, MakesNothingCommonThatTheNodesDoNotShare) {
  const Network network(line(3));
  auto different = network.bulletin<NodeId>();
  EXPECT_THROW(network.locally([](NodeView node, auto out) { out.write(node.id()); }, different),
               ModelViolation);

  auto missed = network.bulletin<NodeId>();
  network.locally(
      [](NodeView node, auto out) {
        if (node.id() != 2) out.write(7);
      },
      missed);
  EXPECT_THAT([&] { (void)network.agree(missed); },
              ThrowsMessage<ModelViolation>(HasSubstr("node 2 has 0 of the 1 items")));
}

TEST(Model, CountsALabelAsTwoWords) {
  struct LabelMessage {
    NodeId from, to;
    Label label;
  };
  EXPECT_EQ(count_words<LabelMessage>(), 4);
}

TEST(Network, ShowsANodeBothArcsOfALink) {
  const Network network(Graph(3, Orientation::directed, {{0, 1, 5}, {1, 0, 6}, {2, 1, 7}}));
  const auto links = network.locally(
      [](NodeView node) { return std::vector(node.links().begin(), node.links().end()); });
  const auto middle = Inspector::take(network, links)[1];
  ASSERT_EQ(middle.size(), 2);
  EXPECT_TRUE(middle[0].neighbour == 0 && middle[0].in == 5U && middle[0].out == 6U);
  EXPECT_TRUE(middle[1].neighbour == 2 && middle[1].in == 7U && !middle[1].out);
}

TEST(Network, DeliversInTheNextRoundInIdOrderAtAnyDegree) {
  Network network(generate({Family::wheel, 200}));
  auto senders = network.per_node<std::vector<Count>>();
  run(
      network, 9,
      [](auto& node, auto& heard) {
        // Alarms ring latest first, so the senders are stepped against their order.
        if (node.round() == 1) node.wake_at(5);
        if (node.round() == 5 && node.id() % 66 == 1) node.send(0, node.id());
        for (const auto mail : node.inbox()) heard.push_back((1000 * node.round()) + mail.message);
      },
      senders);
  EXPECT_THAT(inspect(network, senders)[0], ElementsAre(6001, 6067, 6133, 6199));
}

// Short, middling and long lists of awake nodes are put in order in different ways.
TEST(Network, DeliversInIdOrderHoweverManyNodesAreAwake) {
  Network network(generate({Family::wheel, 400}));
  for (const NodeId gap : {100, 10, 2}) {
    auto senders = network.per_node<std::vector<Count>>();
    run(
        network, 9,
        [](auto& node, NodeId every, auto& heard) {
          for (const auto mail : node.inbox()) heard.push_back(mail.message);
          if (node.id() % every != 1) return;
          if (node.round() > 1) node.send(0, node.id());
          if (node.round() < 7) node.wake_at(node.round() + 2);
        },
        gap, senders);
    std::vector<Count> due;
    for (NodeId id = 1; id < 1200; id += gap) due.push_back(id % 400);
    EXPECT_EQ(inspect(network, senders)[0], due) << gap;
  }
}

TEST(Network, StepsANodeOnceAndRefusesASecondMessageAmongOtherMail) {
  const Graph wheel = generate({Family::wheel, 200});
  for (const NodeId sender : {1, 100, 199}) {
    const auto speak = [](auto& node, NodeId first, Count times, std::vector<Count>& heard) {
      if (node.round() == 1 && node.id() == 0) node.wake_at(2);
      for (Count time = 0; node.round() == 1 && node.id() >= first && time < times; ++time) {
        EXPECT_EQ(node.has_sent(0), time > 0);
        node.send(0, node.id());
      }
      EXPECT_EQ(node.has_sent(), node.round() == 1 && node.id() >= first);
      EXPECT_FALSE(node.has_sent(1));
      if (node.round() == 1) return;
      heard.push_back(0);
      for (const auto [port, id] : node.inbox()) heard.push_back(id == port + 1 ? id : 0);
    };
    Network network(wheel);
    auto heard = network.per_node<std::vector<Count>>();
    run(network, 3, speak, sender, Count{1}, heard);
    std::vector<Count> due{0};
    for (NodeId id = sender; id < 200; ++id) due.push_back(id);
    EXPECT_EQ(inspect(network, heard)[0], due);
    EXPECT_THAT([&] { run(network, 3, speak, sender, Count{2}, heard); },
                ThrowsMessage<ModelViolation>(HasSubstr("a second message to node 0")));
  }
}

TEST(Network, StepsOnlyNodesWithWorkAndCountsIdleRounds) {
  Network network(line(2));
  auto stepped = network.per_node<std::vector<Round>>();
  run(
      network, 1'000'000'000'000,
      [](auto& node, auto& rounds) {
        rounds.push_back(node.round());
        if (node.id() != 0 || node.round() != 1) return;
        for (const Round later : {100'000, 2, 66, 66, 130}) node.wake_at(later);
      },
      stepped);
  EXPECT_THAT(inspect(network, stepped)[0], ElementsAre(1, 2, 66, 130, 100'000));
  EXPECT_THAT(inspect(network, stepped)[1], ElementsAre(1));
  EXPECT_EQ(network.cost().rounds, 1'000'000'000'000);
}

TEST(Network, BooksRoundsAndMessagesByStep) {
  Network network(line(3));
  const auto greet = [](auto& node) {
    if (node.round() == 1) node.send_to_all(0);
  };
  for (const char* step : {"a", "b", "a"}) {
    network.begin_step(step);
    run(network, 5, greet);
  }
  EXPECT_THAT(network.cost().steps, ElementsAre(StepCost{"a", 10, 8}, StepCost{"b", 5, 4}));
}

TEST(Transcript, DependsOnRoundSenderReceiverAndWords) {
  struct Script {
    Round round;
    NodeId sender;
    Port port;
    Count word;
  };
  std::set<std::uint64_t> transcripts;
  for (const Script script :
       {Script{1, 1, 0, 0}, {2, 1, 0, 0}, {1, 0, 0, 0}, {1, 2, 0, 0}, {1, 1, 1, 0}, {1, 1, 0, 1}}) {
    Network network(line(3));
    run(
        network, 2,
        [](auto& node, const Script& one) {
          if (node.id() != one.sender) return;
          node.round() < one.round ? node.wake_at(one.round) : node.send(one.port, one.word);
        },
        script);
    transcripts.insert(network.cost().transcript);
  }
  EXPECT_EQ(transcripts.size(), 6);
}

TEST(Cost, OfConcurrentNetworksIsTheSlowerOnesRoundsAndAllMessages) {
  Cost cost;
  cost.add_concurrent({5, 3, 0, {{"a", 4, 1}, {"c", 1, 2}}});
  cost.add_concurrent({6, 30, 0, {{"a", 1, 10}, {"b", 2, 10}, {"c", 3, 10}}});
  EXPECT_EQ(cost.rounds, 6);
  EXPECT_EQ(cost.messages, 33);
  EXPECT_THAT(cost.steps,
              ElementsAre(StepCost{"a", 1, 11}, StepCost{"b", 2, 10}, StepCost{"c", 3, 12}));
}

// Each node folds what it hears into a value that depends on the order, and passes that on. So the
// values soon outgrow a word.
std::pair<Cost, std::vector<Weight>> gossip(const Graph& graph, Cluster* cluster) {
  const auto step = [](auto& node, Weight& sum) {
    for (const auto mail : node.inbox()) sum = sum + sum + mail.message;
    if (node.round() <= 70) node.send_along(Direction::out, sum);
    if (node.round() == 1 && node.id() % 3 == 0) node.wake_at(90 + node.id());
    if (node.round() == 90 + node.id()) node.send(0, sum);
  };
  Network network(graph, cluster);
  auto sums = network.per_node(Weight{1});
  network.run<Program<decltype(step), Weight>>(500, sums);
  return {network.cost(), inspect(network, sums).to_vector()};
}

TEST(Network, RunsTheSameOnAnyNumberOfSlices) {
  const Graph graph = generate({.family = Family::dense, .nodes = 24});
  const auto whole = gossip(graph, nullptr);
  ASSERT_FALSE(whole.second[0].is_word());
  for (const std::uint32_t ranks : {1, 2, 5, 24}) {
    const auto slices =
        test::ThreadCluster::run(ranks, [&](Cluster& cluster) { return gossip(graph, &cluster); });
    for (const auto& slice : slices) EXPECT_TRUE(slice == whole) << ranks;
  }
}

}  // namespace
}  // namespace congest
