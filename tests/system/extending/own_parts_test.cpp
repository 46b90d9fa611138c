// Algorithm 1 with a user's parts: right ones pass, and a wrong one is named.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

#include "checks.hpp"
#include "graph.hpp"
#include "parts.hpp"
#include "primitives.hpp"
#include "program.hpp"
#include "solve.hpp"

namespace congest {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Nodes = std::vector<NodeId>;
using LabelsAtNodes = PerNode<std::vector<Label>>;

Graph long_path() { return generate({Family::path, 30, 1, 1, 1, Orientation::directed}); }

Options options_with(const Parts& parts, const HeightRule& hops = {}) {
  static int added = 0;
  return {add_algorithm_from_parts("parts-" + std::to_string(++added), parts, hops)};
}

Findings findings_with(const Parts& parts) {
  return checked_solve(long_path(), options_with(parts)).findings;
}

std::string complaint_about(const Parts& parts) {
  const Findings findings = findings_with(parts);
  return findings.violation ? findings.violation->describe() : "";
}

Nodes take_every_node(Run& run, const Forest& /*trees*/) {
  Nodes nodes(run.network.size());
  std::iota(nodes.rbegin(), nodes.rend(), 0);  // A user's order need not be increasing.
  return nodes;
}

BlockerPart every_node() {
  return {take_every_node, [](const Sizes& sizes) { return BlockerBound{sizes.nodes, 0}; }};
}

Nodes take_greedily(Run& run, const Forest& trees) {
  for (Nodes blockers;;) {
    const auto scores = count_open_paths(run, trees, blockers);
    const auto heard = broadcast_counts(run.network, run.tree, scores, run.network.per_node(true));
    if (greatest(*heard).count == 0) return blockers;
    blockers.push_back(greatest(*heard).node);
  }
}

BlockerPart greedy() {
  return {take_greedily, [](const Sizes& sizes) {
            const Count turn = (2 * sizes.roots * sizes.height) + (5 * sizes.nodes);
            return BlockerBound{sizes.nodes, (sizes.nodes + 1) * turn};
          }};
}

BlockerPart returning(const Nodes& nodes) {
  return {[nodes](Run&, const Forest&) { return nodes; }, every_node().bound};
}

struct Wait {
  using Message = NodeId;
  static void step(Node<Message>& /*node*/) {}
};

void expect_held(const Findings& findings, std::initializer_list<const char*> ids) {
  ASSERT_FALSE(findings.violation) << findings.violation->describe();
  for (const char* id : ids) EXPECT_EQ(findings.at(id).status, Verdict::held) << id;
}

void expect_not_applying(const Findings& findings, std::initializer_list<const char*> ids) {
  for (const char* id : ids) {
    EXPECT_EQ(findings.at(id).status, Verdict::not_reached) << id;
    EXPECT_THAT(std::string(findings.at(id).reason), HasSubstr("does not apply")) << id;
  }
}

TEST(OwnParts, ThePapersPartsSendThePapersMessagesWithinThePapersBound) {
  const Options options = options_with({});
  const auto [solution, findings] = checked_solve(long_path(), options);
  expect_held(findings, {"A.4", "3.13", "4.1", "4.5", "5.1", "answer"});
  EXPECT_EQ(solution.value().cost.transcript, solve(long_path()).cost.transcript);
  for (const Count nodes : {2, 3, 27, 28, 80, 1000, 100'000}) {
    EXPECT_EQ(worst_case(nodes, options)->total(), worst_case(nodes, {})->total()) << nodes;
  }
}

TEST(OwnParts, ARightBlockerSetPassesAsQAsTheSecondSetAndAsBoth) {
  for (const BlockerPart& own : {greedy(), every_node(), hitting_set_blockers()}) {
    const auto contracts = {"A.4", "A.7",       "4.1",         "4.4",
                            "5.1", "part-size", "part-rounds", "answer"};
    for (const Parts& parts :
         {Parts{.blockers = own}, Parts{.delivery = pipelined_delivery(own)}}) {
      const Findings findings = findings_with(parts);
      expect_held(findings, contracts);
      expect_not_applying(findings, {"1.1"});
      // Algorithm 2′ still finds the other set.
      expect_held(findings, {"3.9", "3.13"});
      EXPECT_EQ(findings.at("3.8").reason, "the premise never arose");
    }
    const Findings both = findings_with({.blockers = own, .delivery = pipelined_delivery(own)});
    expect_held(both, contracts);
    expect_not_applying(both, {"1.1", "3.2", "3.8", "3.9", "3.10", "3.13"});
  }
}

TEST(OwnParts, TheBroadcastDeliveryServesAnyBlockerSetAndReplacesTheLemmasOfStep6) {
  for (const BlockerPart& blockers : {paper_blockers(), greedy(), every_node()}) {
    const Findings findings =
        findings_with({.blockers = blockers, .delivery = broadcast_delivery()});
    expect_held(findings, {"delivered", "broadcast-labels", "broadcast-rounds", "answer"});
    expect_not_applying(findings, {"4.1", "4.4", "A.17"});
  }
}

TEST(OwnParts, ABlockerSetThatMissesAPathFailsLemmaA7WithTheStepAndThePath) {
  EXPECT_THAT(
      complaint_about({.blockers = returning({2, 20})}),
      AllOf(HasSubstr("Lemma A.7"),
            HasSubstr("Q (Step 2) misses the path 2 -> 3 -> 4 -> 5 -> 6 in the tree of 2")));
  EXPECT_THAT(
      complaint_about({.delivery = pipelined_delivery(returning({}), [](Count) { return 2; })}),
      AllOf(HasSubstr("Lemma A.7"), HasSubstr("Q′ (Step 6) misses the path 3 <- 2 <- 1")));
}

TEST(OwnParts, ABlockerThatIsNoNodeIsRefusedWithChecksAndWithout) {
  const Parts parts{.blockers = returning({30})};
  EXPECT_THAT(complaint_about(parts), HasSubstr("a blocker is no node"));
  EXPECT_THROW(solve(long_path(), options_with(parts)), std::invalid_argument);
}

TEST(OwnParts, APartIsHeldToItsOwnBoundAndNoLemmaIsBlamed) {
  const auto few = [](const Sizes&) { return BlockerBound{29, 0}; };
  EXPECT_THAT(complaint_about({.blockers = {take_every_node, few}}),
              AllOf(HasSubstr("part-size"), HasSubstr("30 blockers")));
  EXPECT_THAT(complaint_about({.blockers = {take_greedily, every_node().bound}}),
              AllOf(HasSubstr("part-rounds"), HasSubstr("the blocker set takes")));

  Parts slow;
  slow.trees.build = [](congest::Run& run, Nodes roots, Hops height, Direction direction) {
    run.network.run<Wait>(7);
    return consistent_trees().build(run, std::move(roots), height, direction);
  };
  EXPECT_THAT(complaint_about(slow), AllOf(HasSubstr("part-rounds"), HasSubstr("the trees")));
  slow.trees.bound = [](const Sizes& sizes) { return consistent_trees().bound(sizes) + 7; };
  expect_held(findings_with(slow), {"A.4", "answer"});
}

TEST(OwnParts, TheWholeBoundFollowsFromThePartsBounds) {
  const Options options = options_with({.blockers = every_node()}, [](Count) { return 2; });
  const WorstCase worst = worst_case(100, options).value();
  const auto rounds_of = [&](std::string_view step) {
    return std::ranges::find(worst.steps, step, &StepLimit::name)->rounds;
  };
  EXPECT_EQ(worst.parameters, "h = 2");
  EXPECT_EQ(rounds_of("2 blocker set"), 0);
  EXPECT_EQ(rounds_of("3 search toward blockers"), 100 * 2);
  EXPECT_EQ(rounds_of("4 blocker distances"), (100 * 99) + (4 * 99));
}

TEST(OwnParts, ThePapersBlockersKeepTheirBoundAtAnyHeight) {
  for (const Count height : {1, 2, 7, 30}) {
    const Options options = options_with({}, [height](Count) { return height; });
    expect_held(checked_solve(long_path(), options).findings, {"part-size", "answer"});
  }
}

TEST(OwnParts, WrongTreesFailLemmaA4) {
  Parts parts;
  parts.trees.build = [](congest::Run& run, Nodes roots, Hops height, Direction direction) {
    Forest shallow = consistent_trees().build(run, std::move(roots), height - 1, direction);
    shallow.height = height;
    return shallow;
  };
  EXPECT_THAT(complaint_about(parts), HasSubstr("Lemma A.4"));
}

// Each blocker searches the whole graph backwards. No source needs to say anything.
DeliveryPart delivery_by_searches(Hops missing_rounds) {
  const auto deliver = [=](Run& run, const Nodes& blockers, const LabelsAtNodes&) {
    Network& network = run.network;
    network.begin_step("6 searches");
    Nodes sources(network.size());
    std::iota(sources.begin(), sources.end(), 0);
    auto labels =
        search_from_each(network, sources, Direction::out, network.size() - 1 - missing_rounds);
    network.locally(
        [](NodeView, std::vector<Label>& own, bool is_blocker) {
          if (!is_blocker) own.clear();
        },
        labels, mark_members(network, blockers));
    return Delivery{labels};
  };
  return {deliver, [](const Sizes& sizes) {
            return std::vector<StepLimit>{{"6 searches", sizes.nodes * sizes.nodes}};
          }};
}

TEST(OwnParts, ADeliveryIsHeldToItsContractInPlaceOfTheLemmasOfSection4) {
  const Findings findings = findings_with({.delivery = delivery_by_searches(0)});
  expect_held(findings, {"delivered", "3.13", "5.1", "answer"});
  expect_not_applying(findings, {"4.1", "4.6", "A.16"});
  EXPECT_THAT(complaint_about({.delivery = delivery_by_searches(20)}),
              AllOf(HasSubstr("Invariant delivered"), HasSubstr("after Step 6, blocker")));
}

TEST(OwnParts, AWrongExtensionFailsLemma51) {
  Parts parts;
  parts.extension.extend = [](congest::Run& run, const LabelsAtNodes&, Hops) {
    return run.network.per_node(std::vector<Route>(run.network.size()));
  };
  EXPECT_THAT(complaint_about(parts), HasSubstr("Lemma 5.1"));
}

TEST(OwnParts, APartThatBreaksTheModelIsNotBlamedOnTheTheorem) {
  struct SendTwice {
    using Message = NodeId;
    static void step(Node<Message>& node) {
      node.send_to_all(0);
      node.send_to_all(0);
    }
  };
  const auto find = [](congest::Run& run, const Forest& trees) {
    run.network.run<SendTwice>(1);
    return take_every_node(run, trees);
  };
  const Findings findings = findings_with({.blockers = {find, greedy().bound}});
  EXPECT_EQ(findings.violation.value().statement, "answer");
  EXPECT_EQ(findings.at("1.1").status, Verdict::not_reached);
}

TEST(OwnParts, APartNeedsBothFunctionsAndAHeightMustBePositive) {
  EXPECT_THROW(options_with({.blockers = {take_greedily}}), std::invalid_argument);
  EXPECT_THROW(pipelined_delivery({take_greedily}), std::invalid_argument);
  EXPECT_THROW(solve(long_path(), options_with({}, [](Count) { return 0; })),
               std::invalid_argument);
}

TEST(OwnParts, TheLibrarysPartsCheckTheirPreconditions) {
  const Graph graph = long_path();
  Network network(graph);
  const Options options;
  const Observer nobody;
  congest::Run run(network, options, nobody);
  for (const Nodes& roots : {Nodes{3, 2}, Nodes{2, 2}, Nodes{30}}) {
    EXPECT_THROW(consistent_trees().build(run, roots, 2, Direction::out), std::invalid_argument);
  }
  EXPECT_THROW(consistent_trees().build(run, {1}, 0, Direction::out), std::invalid_argument);
  const auto one_label = network.per_node(std::vector<Label>(1));
  EXPECT_THROW(pipelined_delivery().deliver(run, {}, one_label), std::invalid_argument);
  EXPECT_THROW(pipelined_delivery().deliver(run, {1, 2}, one_label), std::invalid_argument);
  EXPECT_THROW(bellman_ford_extension().extend(run, one_label, 2), std::invalid_argument);
}

}  // namespace
}  // namespace congest
