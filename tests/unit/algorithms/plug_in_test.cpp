// An algorithm that brings its own step, event, invariant and bound, and changes no shared file.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <vector>

#include "algorithms/algorithms.hpp"
#include "apsp/run.hpp"
#include "check/checked_solve.hpp"
#include "check/checker.hpp"

namespace congest {
namespace {

struct NodesCounted {
  Count nodes;
};

template <Count Error>
Outcome count_first(Network& network, const Options& options, const Observer& observer) {
  const Run run(network, options, observer);
  network.begin_step("count");
  observer.show(NodesCounted{*combine_all(network, run.tree, network.per_node(Count{1})) + Error});
  return bellman_ford_algorithm.drive(network, options, observer);
}

struct Counts {
  Count made = 0;
};

template <Round Saving>
std::vector<StepBound> counting_bounds(const RunSummary& run) {
  auto bounds = bellman_ford_algorithm.bounds(run);
  bounds.push_back({steps::leader_tree, check::bound::leader_tree(run.scale)});
  bounds.push_back({"count", (run.note<Counts>().made * 2 * run.scale.depth) - Saving});
  return bounds;
}

void check_count(RunChecker& checker, const NodesCounted& event) {
  constexpr auto all_counted = check::Claim::own("all-counted");
  checker.results.equal(all_counted, event.nodes, checker.solved().size(), "the count");
  checker.results.reach(all_counted);
  ++checker.run.note<Counts>().made;
}

template <Count Error, Round Saving>
Findings counting_run(const Graph& graph) {
  const Algorithm counting{"counting", count_first<Error>, counting_bounds<Saving>,
                           ClosedForm::none("it is only an example"),
                           [](RunChecker& checker) { checker.after(check_count); }};
  return checked_solve(graph, {.algorithm = counting}).findings;
}

Graph two_paths() { return {5, Orientation::undirected, {{0, 1, 1}, {2, 3, 1}, {3, 4, 1}}}; }

TEST(PlugIn, ItsOwnInvariantIsRecordedAfterThePapersAndItsNotesStartAfreshOnEachComponent) {
  const Findings findings = counting_run<0, 0>(two_paths());
  ASSERT_FALSE(findings.violation) << findings.violation->describe();
  EXPECT_EQ(findings.statements.size(), 41U);  // The last is `answer`.
  EXPECT_EQ(findings.at("all-counted").status, Verdict::held);
  EXPECT_EQ(findings.step_bounds.back().rounds, 4U);

  Findings sum;
  sum += findings;
  sum += findings;
  EXPECT_EQ(sum.at("all-counted").checks, 4U);
}

TEST(PlugIn, ItsOwnInvariantStopsTheRun) {
  const Findings findings = counting_run<1, 0>(two_paths());
  ASSERT_TRUE(findings.violation);
  EXPECT_EQ(findings.violation->describe(),
            "Invariant all-counted (the algorithm's own) is violated in round 7: the count is 3, "
            "but should be 2");
}

TEST(PlugIn, ARoundPastItsOwnBoundViolates11) {
  const Findings findings = counting_run<0, 1>(two_paths());
  ASSERT_TRUE(findings.violation);
  EXPECT_EQ(findings.violation->statement, "1.1");
  EXPECT_EQ(findings.violation->sentence, "step 'count' takes 2 rounds, where the bound is 1");
}

TEST(Observer, CallsOnlyTheSubscribersOfATypeAndThoseOfTheFirstObserverBeforeItsOwn) {
  std::vector<Count> calls;
  Observer first;
  Observer second(&first);
  second.on<NodesCounted>([&](const NodesCounted& event) { calls.push_back(event.nodes + 1); });
  first.on<NodesCounted>([&](const NodesCounted& event) { calls.push_back(event.nodes); });
  first.on<Counts>([&](const Counts&) { calls.push_back(0); });
  second.show(NodesCounted{5});
  EXPECT_THAT(calls, testing::ElementsAre(5, 6));
  EXPECT_TRUE(second.wants<Counts>());
  EXPECT_FALSE(second.wants<MessagesSent>());
}

}  // namespace
}  // namespace congest
