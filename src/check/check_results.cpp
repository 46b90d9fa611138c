#include "check/check_results.hpp"

#include <fmt/format.h>

namespace congest::check {

std::string CheckResults::name(NodeId node) const {
  if (node == no_node) return "none";
  return graph_ != nullptr && node < graph_->size() ? graph_->name(node) : std::to_string(node);
}

void CheckResults::skip(Claim claim, std::string_view reason) { record(claim).reason = reason; }

void CheckResults::take_back_skip(Claim claim, std::string_view reason) {
  if (record(claim).reason == reason) skip(claim, premise_never_arose);
}

void CheckResults::fail(Claim claim, const std::vector<NodeId>& nodes, std::string sentence) {
  Finding& finding = record(claim);
  finding.status = Verdict::violated;
  ++finding.checks;
  Violation violation{finding.id, {}, round_, std::move(sentence)};
  for (const NodeId node : nodes) {
    if (node != no_node) violation.nodes.push_back(name(node));
  }
  if (!findings_.violation) findings_.violation = violation;
  throw Violated(std::move(violation));
}

void CheckResults::compare(Claim claim, const Measure& measure, NodeId node) {
  auto& tightest = record(claim).measure;
  if (!tightest || measure.tighter_than(*tightest)) tightest = measure;
  if (measure.at_least ? measure.measured >= measure.bound : measure.measured <= measure.bound) {
    return;
  }
  independently([&] {
    fail(claim, {node},
         fmt::format("{} {}, where the bound is at {} {}", measure.measured, measure.unit,
                     measure.at_least ? "least" : "most", measure.bound));
  });
}

void CheckResults::fail_unequal(Claim claim, Count found, Count truth, std::string_view what,
                                NodeId node) {
  fail(claim, {node}, fmt::format("{} is {}, but should be {}", what, found, truth));
}

CheckResults CheckResults::without_findings() const {
  CheckResults empty = *this;
  empty.findings_ = {};
  return empty;
}

Findings CheckResults::findings() const {
  Findings findings = findings_;
  for (Finding& finding : findings.statements) {
    if (finding.checks == 0) {
      finding.measure.reset();
      if (findings.violation) finding.reason = "a violation stopped the run";
    } else {
      finding.status = std::max(finding.status, Verdict::held);
      finding.reason = {};
    }
  }
  return findings;
}

}  // namespace congest::check
