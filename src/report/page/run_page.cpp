/// @file
/// Puts a run into the form that `assets/data.js` describes.

#include "report/page/run_page.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <utility>

#include "apsp/worst_case.hpp"
#include "check/statements/text.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "report/page/component_data.hpp"
#include "report/page/layout.hpp"
#include "report/page/page_template.hpp"

namespace congest {
namespace {

using Data = nlohmann::json;

// `path` takes every name that the page shows. So a label that several nodes have gives way to the
// id, and if some label is another node's id, all do.
void add_names(Data& run, const PageContent& content) {
  const Graph& graph = content.report.graph;
  std::map<std::string, NodeId> uses;
  for (const std::string& alias : content.aliases) ++uses[alias];
  bool shows_aliases = content.prefers_aliases && !content.aliases.empty();
  for (NodeId node = 0; node < graph.size() && shows_aliases; ++node) {
    const std::string name = graph.name(node);
    const auto named = uses.find(name);
    shows_aliases = named == uses.end() || named->second > 1 || content.aliases[node] == name;
  }
  run["names"] = run["aliases"] = Data::array();
  for (NodeId node = 0; node < graph.size(); ++node) {
    std::string name = graph.name(node);
    if (!content.aliases.empty()) {
      std::string alias = content.aliases[node];
      if (shows_aliases && !alias.empty() && uses.at(alias) == 1) std::swap(name, alias);
      run["aliases"].push_back(printable(alias));
    }
    run["names"].push_back(printable(name));
  }
}

void add_drawing(Data& run, const Graph& graph, std::size_t most_edges) {
  const Drawing drawing = draw(graph);
  const auto rounded = [](double value) { return std::round(value * 1e5) / 1e5; };
  run["positionsFromFile"] = drawing.from_file;
  run["positions"] = run["edges"] = Data::array();
  for (NodeId node = 0; node < graph.size(); ++node) {
    const Position& at = drawing.positions[node];
    run["positions"].push_back({rounded(at.x), rounded(at.y)});
  }
  const DistanceFormat format(graph.denominator());
  const auto& edges = graph.edges();
  const std::size_t drawn = std::min(edges.size(), most_edges);
  for (std::size_t index = 0; index < drawn; ++index) {
    const Edge& edge = edges[index * edges.size() / drawn];
    run["edges"].push_back({edge.from, edge.to, format(edge.weight)});
  }
  run["edgeCount"] = edges.size();
}

std::string row_of(NodeId source, const std::vector<NodeId>& targets, const Table& table,
                   const DistanceFormat& format) {
  std::string row;
  for (const NodeId target : targets) {
    if (const Route& route = table.route(source, target); route.reachable() && target != source) {
      std::array<char, 8> via{};
      format.append(row, route.distance);
      row += ':';
      row.append(via.data(), std::to_chars(via.data(), via.data() + via.size(), route.via, 36).ptr);
    }
    row += ' ';
  }
  return row;
}

// Rows are added until the space is used up, so the nodes that the page marks go first.
Data routes_of(const Graph& graph, const Solution& solution, std::size_t space) {
  const DistanceFormat format(graph.denominator());
  Data rows = Data::array_t(graph.size());
  std::size_t used = 0;
  const auto add = [&](const std::vector<NodeId>& sources, const ComponentSolution& component) {
    for (const NodeId source : sources) {
      if (used >= space || !rows[source].is_null()) continue;
      std::string row = row_of(source, component.nodes, solution.table, format);
      used += row.size();
      rows[source] = std::move(row);
    }
  };
  for (const ComponentSolution& component : solution.components) {
    add(component.landmarks.bottlenecks, component);
    add(component.landmarks.second_blockers, component);
    add(component.landmarks.blockers, component);
  }
  for (const ComponentSolution& component : solution.components) add(component.nodes, component);
  return rows;
}

Data describe(const StepCost& step, const Findings* findings) {
  Data described{
      {"name", printable(step.name)}, {"rounds", step.rounds}, {"messages", step.messages}};
  if (findings == nullptr) return described;
  const auto bound = std::ranges::find(findings->step_bounds, step.name, &StepBound::name);
  if (bound != findings->step_bounds.end()) described["bound"] = bound->rounds;
  return described;
}

void add_worst_case(Data& run, const RunReport& report) {
  const NodeId nodes = report.largest_component();
  const auto worst = worst_case(nodes, report.options);
  if (!worst) {
    run["noWorstCase"] = report.options.algorithm.closed_form.absent_because;
    return;
  }
  run["worstCase"] = {{"nodes", nodes}, {"rounds", worst->total().digits()}};
  run["worstCase"]["steps"] = Data::array();
  for (const auto& [name, rounds] : worst->steps) {
    run["worstCase"]["steps"].push_back({{"name", name}, {"rounds", rounds.digits()}});
  }
}

Data describe(const Finding& finding, const Findings& findings) {
  const Statement statement = check::statement_or_invariant(finding.id);
  Data described{{"title", std::string(statement.kind) + " " + std::string(statement.id)},
                 {"name", statement.name},
                 {"claim", statement.claim},
                 {"status", name_of(finding.status)},
                 {"checks", finding.checks},
                 {"reason", finding.reason}};
  if (const auto& measure = finding.measure) {
    described["measure"] = {{"measured", measure->measured},
                            {"bound", measure->bound},
                            {"unit", measure->unit},
                            {"atLeast", measure->at_least}};
    described["measure"]["cannotFail"] =
        std::ranges::any_of(findings.measures, [&](const Tightness& each) {
          return each.id == finding.id && each.could_fail == 0 &&
                 each.closest.unit == measure->unit && each.closest.bound == measure->bound;
        });
  }
  return described;
}

// Without a `<`, nothing in the data can end its element or open a comment.
void write_inside_script(std::ostream& out, std::string_view json) {
  for (std::size_t at = json.find('<'); at != std::string_view::npos; at = json.find('<')) {
    out << json.substr(0, at) << "\\u003c";
    json.remove_prefix(at + 1);
  }
  out << json;
}

}  // namespace

void write_run_page(std::ostream& out, const PageContent& content) {
  const PageRecorder& recorder = content.recorder;
  const PageLimits& limits = recorder.limits();
  const RunReport& report = content.report;
  const Solution& solution = *report.solution;
  Data run{{"title", printable(content.title)},
           {"algorithm", printable(report.options.algorithm.name)},
           {"flags", flags_of(report.options)},
           {"directed", report.graph.directed()},
           {"rounds", solution.cost.rounds},
           {"messages", solution.cost.messages},
           {"notation", catalogue_notation},
           {"stepBytes", limits.step_bytes},
           {"steps", Data::array()},
           {"components", Data::array()}};
  add_names(run, content);
  add_drawing(run, report.graph, limits.edges);
  add_worst_case(run, report);
  run["routes"] = routes_of(report.graph, solution, limits.route_bytes);
  std::size_t scores_left = limits.scores;
  for (std::size_t index = 0; index < solution.components.size(); ++index) {
    run["components"].push_back(component_data(solution.components[index],
                                               recorder.recordings().at(index),
                                               recorder.structures().at(index), scores_left));
  }
  for (const StepCost& step : solution.cost.steps) {
    run["steps"].push_back(describe(step, report.findings));
  }
  if (report.findings != nullptr) {
    for (const Finding& finding : report.findings->statements) {
      run["claims"].push_back(describe(finding, *report.findings));
    }
  }

  constexpr std::string_view slot = "{{run}}";
  const std::string_view page = page_template();
  out << page.substr(0, page.find(slot));
  write_inside_script(out, run.dump());
  out << page.substr(page.find(slot) + slot.size());
}

}  // namespace congest
