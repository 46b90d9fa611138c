// Checks that run beside the simulation find what they would have found in its place.

#include "check/second_thread.hpp"

#include <gmock/gmock.h>

#include <future>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "check/checker.hpp"
#include "steps/csssp/csssp.hpp"

namespace congest::check {
namespace {

std::string text_of_findings(const Findings& findings) {
  std::string text = findings.violation ? findings.violation->describe() : "";
  for (const Finding& finding : findings.statements) {
    text.append("\n").append(finding.id).append(" ").append(name_of(finding.status));
    text.append(" ").append(std::to_string(finding.checks)).append(" ").append(finding.reason);
  }
  return text;
}

// A binary tree whose arcs lead away from the root, just large enough for a second thread.
Graph large_tree() {
  std::vector<Edge> arcs;
  for (NodeId node = 1; node < 400; ++node) arcs.push_back({(node - 1) / 2, node, 1});
  return {400, Orientation::directed, arcs};
}

TEST(SecondThread, ReportsTheEarlierCheckEvenIfALaterOneFailsFirst) {
  CheckResults results;
  SecondThread thread(results);
  std::promise<void> later_has_failed;
  results.set_round(7);
  results.reach("A.1");
  thread.add([](CheckResults& own) { own.reach("A.4", 2); });
  thread.add([&](CheckResults& own) {
    later_has_failed.get_future().wait();
    own.fail("A.5", {3}, "earlier");
  });
  results.set_round(8);
  results.reach("A.2");
  thread.add([&](CheckResults& own) {
    EXPECT_THROW(own.fail("A.6", {}, "later"), Violated);
    later_has_failed.set_value();
    throw std::runtime_error("later");
  });
  EXPECT_THROW(thread.finish(), Violated);

  CheckResults in_turn;
  in_turn.set_round(7);
  in_turn.reach("A.1");
  in_turn.reach("A.4", 2);
  EXPECT_THROW(in_turn.fail("A.5", {3}, "earlier"), Violated);
  EXPECT_EQ(text_of_findings(results.findings()), text_of_findings(in_turn.findings()));
}

TEST(SecondThread, ChangesNoFindingOfASoundRunAndCallsNoObserver) {
  const Options options{tuned_algorithm, 3};
  Observer observer;
  const auto caller = std::this_thread::get_id();
  observer.on<ForestBuilt>([&](const auto&) { EXPECT_EQ(std::this_thread::get_id(), caller); });
  const Findings findings = checked_solve(large_tree(), options, {&observer}).findings;
  RunChecker alone(options.algorithm);
  alone.results.stop_only_for("1.1");  // This keeps every check on the calling thread.
  EXPECT_EQ(text_of_findings(findings),
            text_of_findings(solve_under(alone, large_tree(), options).findings));
  for (const auto* id : {"A.4", "A.5", "A.6"}) EXPECT_EQ(findings.at(id).status, Verdict::held);
}

TEST(SecondThread, PutsItsViolationBeforeWhateverEndsTheRunLater) {
  const auto findings_of = [](bool beside, const std::function<void(RunChecker&)>& later) {
    RunChecker checker(tuned_algorithm);
    bool went_on = false;
    checker.on<ForestBuilt>([&](const ForestBuilt&) {
      const auto fail = [](CheckResults& own) { own.fail("A.6", {5}, "planted"); };
      beside ? checker.beside(fail) : fail(checker.results);
      went_on = true;
      later(checker);
    });
    const auto run = solve_under(checker, large_tree(), {tuned_algorithm, 3});
    EXPECT_FALSE(run.solution);
    EXPECT_EQ(went_on, beside);
    return text_of_findings(run.findings);
  };
  const std::string at_once = findings_of(false, {});
  EXPECT_THAT(at_once, testing::HasSubstr("at node 5: planted"));
  EXPECT_EQ(findings_of(true, [](RunChecker&) {}), at_once);
  EXPECT_EQ(findings_of(true, [](RunChecker& it) { it.results.fail("A.7", {}, "later"); }),
            at_once);
  EXPECT_EQ(findings_of(true, [](RunChecker&) { throw ModelViolation("later"); }), at_once);
  EXPECT_EQ(findings_of(true, [](RunChecker&) { throw std::logic_error("later"); }), at_once);
}

}  // namespace
}  // namespace congest::check
