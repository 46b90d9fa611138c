#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <ostream>
#include <string>
#include <vector>

#include "apsp/worst_case.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"
#include "report/run_report.hpp"

namespace congest {
namespace {

std::string grouped(const Weight& count) {
  std::string digits = count.digits();
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

void write_steps(std::ostream& out, const Cost& cost, const Findings* findings) {
  const auto bounds = findings != nullptr ? findings->step_bounds : std::vector<StepBound>();
  const auto row = [&](std::string_view step, const std::string& rounds, const std::string& bound,
                       const std::string& messages) {
    out << fmt::format("{:<26}{:>13}{:>{}}{:>16}\n", step, rounds, bound, bounds.empty() ? 0 : 16,
                       messages);
  };
  row("step", "rounds", bounds.empty() ? "" : "bound, this run", "messages");
  for (const StepCost& step : cost.steps) {
    const auto bound = std::ranges::find(bounds, step.name, &StepBound::name);
    row(step.name, grouped(step.rounds), bound == bounds.end() ? "" : grouped(bound->rounds),
        grouped(step.messages));
  }
  Round most = 0;
  for (const StepBound& bound : bounds) most += bound.rounds;
  row("total", grouped(cost.rounds), bounds.empty() ? "" : grouped(most), grouped(cost.messages));
}

void write_worst_case(std::ostream& out, const RunReport& report) {
  const NodeId nodes = report.largest_component();
  if (const auto worst = worst_case(nodes, report.options)) {
    out << fmt::format("worst case  {} rounds, on any graph of {}{}\n", grouped(worst->total()),
                       io::count_of(nodes, "node"),
                       nodes < report.graph.size() ? ", the size of the largest component" : "");
  } else {
    out << "worst case  no closed form in n, because "
        << report.options.algorithm.closed_form.absent_because << '\n';
  }
}

void write_landmarks(std::ostream& out, const Solution& solution) {
  const auto total = [&](auto list) {
    std::size_t nodes = 0;
    for (const auto& component : solution.components) nodes += (component.landmarks.*list).size();
    return nodes;
  };
  out << fmt::format(
      "landmarks   blockers |Q| = {}, second blockers |Q′| = {}, bottlenecks |B| = {}\n",
      total(&Landmarks::blockers), total(&Landmarks::second_blockers),
      total(&Landmarks::bottlenecks));
}

void write_distances(std::ostream& out, const RunReport& report) {
  const DistanceFormat distance(report.graph.denominator());
  out << fmt::format("distances   {} with a path, sum {}, largest {}\n",
                     io::count_of(report.totals.pairs, "pair"), distance(report.totals.sum),
                     distance(report.totals.largest));
}

void write_results(std::ostream& out, const RunReport& report) {
  const Solution& solution = *report.solution;
  if (solution.components.size() > 1) {
    out << fmt::format("components  {}, run at once; the rounds are those of the slowest\n",
                       solution.components.size());
  }
  const Algorithm::Problem problem = report.options.algorithm.problem;
  if (problem == Algorithm::Problem::all_pairs) write_landmarks(out, solution);
  if (problem != Algorithm::Problem::other) write_distances(out, report);
  const Bandwidth& used = report.figures.bandwidth;
  out << fmt::format("words       the widest has {} bits, and the limit is {}{}\n",
                     used.widest_word_bits, used.word_limit_bits,
                     used.widest_word_bits > used.word_limit_bits ? ": not the CONGEST model" : "");
  out << fmt::format("congestion  at most {} messages over a link one way, and {} from a node\n",
                     grouped(used.link_congestion), grouped(used.node_congestion));
  out << fmt::format("transcript  {:016x}\n", solution.cost.transcript);
}

void write_not_reached(std::ostream& out, const Findings& findings) {
  constexpr std::size_t ids_per_line = 14;
  std::map<std::string_view, std::vector<std::string_view>> by_reason;
  for (const Finding& finding : findings.statements) {
    if (finding.status == Verdict::not_reached) by_reason[finding.reason].push_back(finding.id);
  }
  for (const auto& [reason, ids] : by_reason) {
    out << "not reached because " << reason << ':';
    for (std::size_t index = 0; index < ids.size(); ++index) {
      out << (index % ids_per_line == 0 ? "\n            " : " ") << ids[index];
    }
    out << '\n';
  }
}

void write_findings(std::ostream& out, const Findings& findings, Algorithm::Problem problem) {
  const auto count = [&](Verdict verdict) {
    return std::ranges::count(findings.statements, verdict, &Finding::status);
  };
  if (!findings.violation) {
    out << (problem == Algorithm::Problem::other
                ? "answer      the algorithm's own check finds nothing wrong\n"
                : "oracle      every distance, hop count and last edge equals Dijkstra's\n");
  }
  out << fmt::format("statements  {} held, {} violated, {} not reached\n", count(Verdict::held),
                     count(Verdict::violated), count(Verdict::not_reached));
  if (findings.violation) {
    out << "violation   " << printable(findings.violation->describe()) << '\n';
  } else {
    write_not_reached(out, findings);
  }
}

// Says which comparisons asked for no more than is true anyway.
std::string trivial_comparisons(const Tightness& tightness) {
  if (tightness.could_fail == tightness.comparisons) return "";
  if (tightness.could_fail > 0) {
    return fmt::format("  {} of them cannot fail",
                       grouped(tightness.comparisons - tightness.could_fail));
  }
  return fmt::format("  cannot fail: at {} {} anyway",
                     tightness.closest.at_least ? "least" : "most",
                     grouped(tightness.trivial_bound.value_or(0)));
}

}  // namespace

void write_tightness(std::ostream& out, const Findings& findings) {
  std::size_t id_width = 10;
  for (const Tightness& each : findings.measures) id_width = std::max(id_width, each.id.size() + 1);
  const auto row = [&](std::string_view id, const std::string& quantity, const std::string& closest,
                       const std::string& bound, const std::string& times,
                       const std::string& remark) {
    out << fmt::format("{:<{}}{:<30} {:>10} {:>15} {:>9}{}\n", id, id_width, quantity, closest,
                       bound, times, remark);
  };
  out << '\n';
  row("statement", "quantity", "closest", "bound", "compared", "");
  for (const Finding& finding : findings.statements) {
    for (const Tightness& each : findings.measures) {
      if (each.id != finding.id) continue;
      const Measure& closest = each.closest;
      row(each.id, fmt::format("{} {}", closest.unit, each.of), grouped(closest.measured),
          (closest.at_least ? "≥ " : "≤ ") + grouped(closest.bound), grouped(each.comparisons),
          trivial_comparisons(each));
    }
  }
}

void write_proof_limits(std::ostream& out, const Options& options) {
  const auto ids = without_machine_proof(options);
  if (ids.empty()) return;
  out << fmt::format(
      "proofs      Coq proves these only for ε = δ = 1/12; for other values see proofs-notes/:\n"
      "            {}\n",
      fmt::join(ids, " "));
}

void write_summary(std::ostream& out, const RunReport& report) {
  out << "run with " << flags_of(report.options, report.graph) << "\n\n";
  if (report.solution != nullptr) {
    write_steps(out, report.solution->cost, report.findings);
    out << '\n';
    write_worst_case(out, report);
    write_results(out, report);
  }
  if (report.options.as_written != AsWritten::none) {
    out << fmt::format("erratum     `claims {}` says what is written there, and gives the repair\n",
                       name_of(report.options.as_written));
  }
  if (report.findings != nullptr) {
    write_findings(out, *report.findings, report.options.algorithm.problem);
  } else {
    out << "checks      off: no statement was checked, and no distance compared\n";
  }
  write_proof_limits(out, report.options);
}

}  // namespace congest
