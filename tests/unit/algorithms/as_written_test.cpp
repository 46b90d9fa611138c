// The places of the paper that can be run without their repairs.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <stdexcept>
#include <string>

#include "apsp/worst_case.hpp"
#include "check/checked_solve.hpp"
#include "steps/names.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {
namespace {

std::string complaint_as_written(const Graph& graph, AsWritten erratum) {
  const Findings findings = checked_solve(graph, {.as_written = erratum}).findings;
  return findings.violation ? findings.violation->describe() : "";
}

TEST(AsWritten, ThreeErrataGiveAWrongAnswerOnThePathOf14Nodes) {
  EXPECT_THAT(
      complaint_as_written(unit_path(14), AsWritten::e1),
      testing::EndsWith("from 5 to 10 the run has no path, but Dijkstra has 5 in 5 hops via 9"));
  EXPECT_THAT(
      complaint_as_written(unit_path(14), AsWritten::e5),
      testing::EndsWith("from 0 to 4 the run has no path, but Dijkstra has 4 in 4 hops via 3"));
  EXPECT_THAT(complaint_as_written(unit_path(14), AsWritten::e7),
              testing::HasSubstr("2 in 2 hops and no last edge, but Dijkstra"));
}

TEST(AsWritten, ABrokenTreeEndsTheRunWithChecksAndWithout) {
  EXPECT_THAT(complaint_as_written(orphan_graph(), AsWritten::e2),
              testing::AllOf(testing::StartsWith("Lemma A.4"), testing::HasSubstr("node 5")));
  EXPECT_THROW(solve(orphan_graph(), {.as_written = AsWritten::e2}), std::invalid_argument);
}

TEST(AsWritten, ARightAnswerIsNoViolationAndCountsForNoLemma) {
  const Findings findings = checked_solve(unit_path(13), {.as_written = AsWritten::e1}).findings;
  ASSERT_FALSE(findings.violation);
  for (const Finding& finding : findings.statements) {
    EXPECT_EQ(finding.status == Verdict::held, finding.id == "answer") << finding.id;
  }
  EXPECT_EQ(complaint_as_written(unit_path(14), AsWritten::e2), "");
}

TEST(AsWritten, TheRoundRobinHasNoRoundUpTo981Nodes) {
  const auto rounds_on = [](Count nodes) {
    const WorstCase worst = worst_case(nodes, {.as_written = AsWritten::e5}).value();
    return std::ranges::find(worst.steps, steps::round_robin, &StepLimit::name)->rounds;
  };
  for (const Count nodes : {2, 3, 14, 981}) EXPECT_EQ(rounds_on(nodes), 0) << nodes;
  EXPECT_GT(rounds_on(982), 0);
}

}  // namespace
}  // namespace congest::test
