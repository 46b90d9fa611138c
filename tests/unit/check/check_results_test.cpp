// What the checks write down, and how they word it.

#include <gtest/gtest.h>

#include <array>
#include <string>

#include "algorithms/algorithms.hpp"
#include "check/checker.hpp"
#include "support/thread_cluster.hpp"
#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

TEST(CheckResults, AViolationNamesItsStatementRoundAndNodes) {
  Graph graph(2, Orientation::directed, {});
  graph.set_names({"a", "b"});
  const auto described = [&](const std::vector<NodeId>& nodes) {
    CheckResults results;
    results.name_nodes_by(graph);
    results.set_round(7);
    EXPECT_THROW(results.fail("4.6", nodes, "late"), Violated);
    EXPECT_EQ(results.name(no_node), "none");
    EXPECT_EQ(results.findings().at("4.6").checks, 1);
    EXPECT_EQ(results.findings().at("4.7").reason, "a violation stopped the run");
    return results.findings().violation.value().describe();
  };
  const std::string start = "Lemma 4.6 (frame progress) is violated in round 7";
  EXPECT_EQ(described({no_node}), start + ": late");
  EXPECT_EQ(described({1}), start + ", at node b: late");
  EXPECT_EQ(described({0, 2}), start + ", at nodes a, 2: late");
}

TEST(CheckResults, AStatementHoldsOnlyWhereItsPremiseArose) {
  CheckResults results;
  results.at_most("4.6", 1, 2);
  results.skip("4.7", "too large");
  results.skip("4.8", "too large");
  results.reach("4.8", 3);
  const Findings findings = results.findings();
  EXPECT_EQ(name_of(findings.at("4.6").status), "not reached");
  EXPECT_EQ(findings.at("4.6").reason, "the premise never arose");
  EXPECT_FALSE(findings.at("4.6").measure);
  EXPECT_EQ(findings.at("4.7").reason, "too large");
  EXPECT_EQ(name_of(findings.at("4.8").status), "held");
  EXPECT_EQ(findings.at("4.8").reason, "");
  EXPECT_EQ(findings.at("4.8").checks, 3);
}

TEST(CheckResults, WithOneStatementOnTheOthersAreBookedAndStopNothing) {
  CheckResults results;
  results.stop_only_for("4.7");
  results.at_most("4.6", 2, 1);
  results.independently([&] { results.fail("4.8", {}, "open"); });
  EXPECT_FALSE(results.findings().violation);
  EXPECT_EQ(name_of(results.findings().at("4.6").status), "violated");
  EXPECT_THROW(results.independently([&] { results.at_least("4.7", 1, 2, "messages"); }), Violated);
  EXPECT_EQ(results.findings().violation.value().statement, "4.7");
}

TEST(Findings, OfTwoMeasuresTheOneCloserToItsBoundIsTighterAndOfEqualOnesTheLarger) {
  const std::array<Measure, 7> rising{
      {{0, 0}, {1, 4}, {1, 2}, {2, 4}, {4, 3, "", true}, {5, 5}, {1, 0}}};
  for (std::size_t one = 0; one < rising.size(); ++one) {
    for (std::size_t other = 0; other < rising.size(); ++other) {
      EXPECT_EQ(rising.at(one).tighter_than(rising.at(other)), one > other) << one << other;
    }
  }
}

TEST(Findings, OfSeveralRunsAddTheChecksAndKeepTheTightestMeasureAndTheFirstViolation) {
  Findings all;
  for (const Count measured : {1, 3, 2, 5, 6}) {
    CheckResults results;
    results.skip("4.7", measured == 1 ? "first" : "later");
    results.reach("4.6");
    results.at_most("4.6", measured % 5, 4);
    if (measured > 4) {
      EXPECT_THROW(results.fail("1.1", {}, std::to_string(measured)), Violated);
    }
    all += results.findings();
  }
  all += Findings();
  EXPECT_EQ(all.at("4.6").checks, 5);
  EXPECT_EQ(all.at("4.6").status, Verdict::held);
  EXPECT_EQ(all.at("4.6").reason, "");
  EXPECT_EQ(all.at("4.6").measure.value().measured, 3);
  EXPECT_EQ(all.at("4.7").reason, "first");
  EXPECT_EQ(all.violation.value().sentence, "5");
}

TEST(Findings, KeepEachBoundOfAStatementAndOnlyThoseOfStatementsThatWereReached) {
  CheckResults results;
  results.at_most("3.2", 9, 10, {.of = "for the scores"});
  results.at_most("3.2", 1, 10, {.of = "for V_i"});
  results.at_most("3.2", 2, 10, {.of = "for V_i"});
  results.at_least("3.2", 7, 1, "rounds");
  results.at_most("3.2", 3, 4, "steps");
  results.at_most("3.3", 1, 1);
  results.reach("3.2");
  Findings twice = results.findings();
  twice += results.findings();
  std::vector<std::array<Count, 3>> figures;
  figures.reserve(twice.measures.size());
  for (const Tightness& each : twice.measures) {
    figures.push_back({each.closest.measured, each.closest.bound, each.comparisons});
  }
  EXPECT_EQ(figures, (decltype(figures){{9, 10, 2}, {2, 10, 4}, {7, 1, 2}, {3, 4, 2}}));
  EXPECT_EQ(twice.at("3.2").measure.value().measured, 9);
}

TEST(Findings, ABoundCannotFailExactlyIfTheTrivialOneImpliesIt) {
  const Graph graph(80, Orientation::directed, {});
  const auto could_fail = [&](const Measure& measure, std::optional<Count> trivial_bound) {
    CheckResults results;
    results.name_nodes_by(graph);
    results.keep_measure("3.10", measure, "", trivial_bound);
    results.reach("3.10");
    return results.findings().measures.at(0).could_fail == 1;
  };
  EXPECT_FALSE(could_fail({15, 80, "blockers"}, {}));
  EXPECT_TRUE(could_fail({15, 79, "blockers"}, {}));
  EXPECT_TRUE(could_fail({81, 80, "blockers"}, {}));  // It has failed.
  EXPECT_TRUE(could_fail({15, 80, "rounds"}, {}));
  EXPECT_FALSE(could_fail({5, 20, "blockers"}, 20));
  EXPECT_FALSE(could_fail({5, 0, "paths", true}, {}));
  EXPECT_TRUE(could_fail({5, 1, "paths", true}, {}));
  EXPECT_FALSE(could_fail({5, 1, "paths", true}, 1));
  EXPECT_TRUE(could_fail({5, 2, "paths", true}, 1));
}

TEST(Findings, TheClosestComparisonIsOneThatCouldFailIfThereIsAny) {
  CheckResults results;
  for (const auto& [measured, bound] : {std::pair{9, 10}, {1, 8}, {10, 10}, {2, 8}}) {
    results.at_most("4.8", measured, bound, {.unit = "blockers", .trivial_bound = 10});
  }
  results.reach("4.8");
  const Tightness tightness = results.findings().measures.at(0);
  EXPECT_EQ(tightness.closest.measured, 2);
  EXPECT_EQ(tightness.comparisons, 4);
  EXPECT_EQ(tightness.could_fail, 2);
}

TEST(Checker, BooksABreachOfTheModelWithItsRoundAndNode) {
  const auto booked = [](const char* complaint) {
    RunChecker checker(paper_algorithm);
    EXPECT_THROW(checker.on_model_violation(ModelViolation(complaint)), Violated);
    const Violation found = checker.findings().violation.value();
    return std::to_string(found.round) + " " + (found.nodes.empty() ? "-" : found.nodes[0]);
  };
  EXPECT_EQ(booked("round 7: node 3 sent twice"), "7 3");
  EXPECT_EQ(booked("round 7: only 3 halted"), "7 -");
  EXPECT_EQ(booked("just 2 nodes differ"), "0 -");
}

TEST(Checker, GivesTheBoundsOfTheSlowestComponent) {
  for (const NodeId start : {0U, 1U, 2U}) {
    const Graph graph(5, Orientation::directed, {{start, start + 1, 1}, {start + 1, start + 2, 1}});
    const auto bounds = checked_solve(graph, {bellman_ford_algorithm}).findings.step_bounds;
    EXPECT_EQ(bounds.at(0).rounds, 3 * 2);
  }
}

TEST(Checker, GathersASpreadNetworkUpToItsLimitAndThenSaysWhatItLeavesOut) {
  const auto on_two_processes = [](NodeId size) {
    std::vector<Edge> arcs;
    for (NodeId node = 1; node < size; ++node) arcs.push_back({node, 0, 1});
    const Graph star(size, Orientation::directed, arcs);
    return test::ThreadCluster::run(
               2,
               [&](Cluster& cluster) {
                 return checked_solve(star, {.hops = 1}, {.cluster = &cluster}).findings;
               })
        .front();
  };
  const Findings gathered = on_two_processes(most_nodes_gathered);
  const Findings spread = on_two_processes(most_nodes_gathered + 1);
  for (const char* id : {"A.2", "A.4", "3.2", "A.7", "4.4", "A.18", "5.1"}) {
    EXPECT_EQ(gathered.at(id).status, Verdict::held) << id;
    EXPECT_EQ(spread.at(id).reason, too_large_to_gather) << id;
  }
  for (const char* id : {"1.1", "3.7", "A.12", "3.13", "4.5", "A.17"}) {
    EXPECT_EQ(spread.at(id).status, Verdict::held) << id;
  }
}

}  // namespace
}  // namespace congest::check
