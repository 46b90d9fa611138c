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

void CheckResults::keep_measure(Claim claim, const Measure& measure, std::string_view of,
                                std::optional<Count> trivial_bound) {
  if (!trivial_bound && measure.at_least) trivial_bound = 0;
  if (!trivial_bound && measure.unit == "blockers" && graph_ != nullptr)
    trivial_bound = graph_->size();
  const auto keeps = [&](Count value) {
    return measure.at_least ? value >= measure.bound : value <= measure.bound;
  };
  // A faulty run can break even a trivial bound.
  const bool cannot_fail = trivial_bound && keeps(*trivial_bound) && keeps(measure.measured);
  findings_.add_measure({claim.id(), of, measure, 1, cannot_fail ? 0U : 1U, trivial_bound});
}

void CheckResults::compare(Claim claim, const Measure& measure, const Quantity& quantity,
                           NodeId node) {
  keep_measure(claim, measure, quantity.of, quantity.trivial_bound);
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
      std::erase_if(findings.measures,
                    [&](const Tightness& each) { return each.id == finding.id; });
      if (findings.violation) finding.reason = "a violation stopped the run";
    } else {
      finding.status = std::max(finding.status, Verdict::held);
      finding.reason = {};
    }
  }
  return findings;
}

}  // namespace congest::check
