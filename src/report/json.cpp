// Released reports must stay readable: fields may be added, but none renamed, retyped or removed.

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>

#include "apsp/blocker_constants.hpp"
#include "apsp/worst_case.hpp"
#include "check/statements/text.hpp"
#include "io/text/number.hpp"
#include "report/run_report.hpp"

namespace congest {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;

Json names_of(const Graph& graph, const std::vector<NodeId>& nodes) {
  Json names = Json::array();
  for (const NodeId node : nodes) names.push_back(graph.name(node));
  return names;
}

Json describe_steps(const Cost& cost, const Findings& findings) {
  Json steps = Json::array();
  for (const StepCost& step : cost.steps) {
    steps.push_back({{"name", step.name}, {"rounds", step.rounds}, {"messages", step.messages}});
    const auto bound = std::ranges::find(findings.step_bounds, step.name, &StepBound::name);
    if (bound != findings.step_bounds.end()) steps.back()["bound"] = bound->rounds;
  }
  return steps;
}

void add_solution(Json& json, const RunReport& report, const Findings& findings) {
  const Solution& solution = *report.solution;
  json["rounds"] = solution.cost.rounds;
  json["messages"] = solution.cost.messages;
  json["transcript"] = fmt::format("{:016x}", solution.cost.transcript);
  const Bandwidth& used = report.figures.bandwidth;
  json["word_limit_bits"] = used.word_limit_bits;
  json["widest_word_bits"] = used.widest_word_bits;
  json["link_congestion"] = used.link_congestion;
  json["node_congestion"] = used.node_congestion;
  // As text, since JSON readers round long numbers.
  const DistanceFormat distance(report.graph.denominator());
  if (report.options.algorithm.problem != Algorithm::Problem::other) {
    json["distances"] = {{"reachable_pairs", report.totals.pairs},
                         {"sum", distance(report.totals.sum)},
                         {"largest", distance(report.totals.largest)}};
  }
  json["steps"] = describe_steps(solution.cost, findings);
  for (const auto& [nodes, landmarks, cost] : solution.components) {
    json["components"].push_back(
        {{"nodes", nodes.size()},
         {"rounds", cost.rounds},
         {"messages", cost.messages},
         {"blockers", names_of(report.graph, landmarks.blockers)},
         {"second_blockers", names_of(report.graph, landmarks.second_blockers)},
         {"bottlenecks", names_of(report.graph, landmarks.bottlenecks)}});
  }
  for (std::size_t index = 0; index < report.figures.hops.size(); ++index) {
    const auto& hops = report.figures.hops[index];
    json["components"][index]["hops"] = hops ? Json(*hops) : Json();
  }
}

Json describe_measure(const Measure& measure) {
  return {{"measured", measure.measured},
          {"bound", measure.bound},
          {"bound_is", measure.at_least ? "lower" : "upper"},
          {"unit", measure.unit}};
}

Json describe_measures(const Findings& findings, std::string_view id) {
  Json measures = Json::array();
  for (const Tightness& each : findings.measures) {
    if (each.id != id) continue;
    Json& measure = measures.emplace_back(describe_measure(each.closest));
    measure["of"] = each.of;
    measure["comparisons"] = each.comparisons;
    measure["could_fail"] = each.could_fail;
    measure["trivial_bound"] = each.trivial_bound ? Json(*each.trivial_bound) : Json();
  }
  return measures;
}

Json describe_claim(const Finding& finding, bool checked) {
  Json claim = {{"id", finding.id},
                {"name", check::statement_or_invariant(finding.id).name},
                {"status", name_of(finding.status)},
                {"checks", finding.checks}};
  if (finding.status == Verdict::not_reached) {
    claim["reason"] = checked ? finding.reason : "checks were off";
  }
  if (finding.measure) claim.update(describe_measure(*finding.measure));
  return claim;
}

}  // namespace

void write_json(std::ostream& out, const RunReport& report) {
  const Options& options = report.options;
  const bool checked = report.findings != nullptr;
  const Findings findings = checked ? *report.findings : Findings();
  const auto worst = worst_case(report.largest_component(), options);
  Json json = {
      {"format_version", format_version},
      {"algorithm", options.algorithm.name},
      {"options",
       {{"hops", options.hops ? Json(*options.hops) : Json()},
        {"selection", selection_names.at(static_cast<std::size_t>(options.selection))},
        {"schedule", schedule_names.at(static_cast<std::size_t>(options.schedule))},
        {"seed", std::to_string(options.seed)},
        {"elect", options.elect},
        {"epsilon", as_text(options.epsilon)},
        {"delta", as_text(options.delta)},
        {"as_written",
         options.as_written == AsWritten::none ? Json() : Json(name_of(options.as_written))},
        {"sources", options.sources ? names_of(report.graph, *options.sources) : Json()},
        {"check", checked}}},
      {"nodes", report.graph.size()},
      {"edges", report.graph.edges().size()},
      {"directed", report.graph.directed()},
      {"worst_case", worst ? Json(worst->total().digits()) : Json()},
      {"rounds", nullptr},
      {"messages", nullptr},
      {"transcript", nullptr},
      {"word_limit_bits", nullptr},
      {"widest_word_bits", nullptr},
      {"link_congestion", nullptr},
      {"node_congestion", nullptr},
      {"distances", nullptr},
      {"steps", Json::array()},
      {"components", Json::array()},
  };
  if (report.solution != nullptr) add_solution(json, report, findings);
  for (const Finding& finding : findings.statements) {
    json["claims"].push_back(describe_claim(finding, checked));
    json["claims"].back()["measures"] = describe_measures(findings, finding.id);
  }
  json["without_machine_proof"] = without_machine_proof(options);
  if (const auto& violation = findings.violation) {
    json["violation"] = {{"id", violation->statement},
                         {"nodes", violation->nodes},
                         {"round", violation->round},
                         {"message", violation->sentence}};
  }
  // In ASCII, so that no name can put a control character on a terminal.
  out << json.dump(2, ' ', true, Json::error_handler_t::replace) << '\n';
}

}  // namespace congest
