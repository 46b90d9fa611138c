/// @file
/// Puts a run into the form that `assets/data.js` describes.

#include "report/page/run_page.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <nlohmann/json.hpp>
#include <string>

#include "apsp/worst_case.hpp"
#include "check/statements/text.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "report/page/layout.hpp"
#include "report/page/page_template.hpp"

namespace congest {
namespace {

using Data = nlohmann::json;

void add_drawing(Data& run, const Graph& graph, const std::vector<std::string>& captions,
                 std::size_t most_edges) {
  const Drawing drawing = draw(graph);
  const auto rounded = [](double value) { return std::round(value * 1e5) / 1e5; };
  run["positionsFromFile"] = drawing.from_file;
  run["names"] = run["positions"] = run["edges"] = Data::array();
  for (NodeId node = 0; node < graph.size(); ++node) {
    const Position& at = drawing.positions[node];
    run["names"].push_back(printable(captions.empty() ? graph.name(node) : captions[node]));
    run["positions"].push_back({rounded(at.x), rounded(at.y)});
  }
  const auto& edges = graph.edges();
  const std::size_t drawn = std::min(edges.size(), most_edges);
  for (std::size_t index = 0; index < drawn; ++index) {
    const Edge& edge = edges[index * edges.size() / drawn];
    run["edges"].push_back({edge.from, edge.to});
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

Data describe(const CoverHistory& cover, const std::vector<NodeId>& ids) {
  Data steps = Data::array();
  for (CoverHistory::Step step : cover.steps) {
    for (NodeId& node : step.nodes) node = ids[node];
    steps.push_back(
        {{"nodes", step.nodes}, {"goodSet", step.is_good_set}, {"left", step.paths_left}});
  }
  return {{"second", cover.direction == Direction::in},
          {"height", cover.height},
          {"paths", cover.paths},
          {"steps", steps}};
}

Data describe(const DeliveryFilm& film, const std::vector<NodeId>& ids) {
  Data scenes = Data::array();
  for (const Scene& scene : film.scenes) {
    Data links = Data::array();
    for (const LinkTraffic& link : scene.links) {
      links.push_back({ids[link.from], ids[link.to], link.messages, link.arrived});
    }
    scenes.push_back({{"frame", scene.last_frame}, {"round", scene.last_round}, {"links", links}});
  }
  return {
      {"framesPerScene", film.frames_per_scene}, {"messages", film.messages}, {"scenes", scenes}};
}

Data describe(const ComponentSolution& component, const Recording& recording) {
  Data described{{"nodes", component.nodes},
                 {"blockers", component.landmarks.blockers},
                 {"secondBlockers", component.landmarks.second_blockers},
                 {"bottlenecks", component.landmarks.bottlenecks},
                 {"covers", Data::array()}};
  for (const CoverHistory& cover : recording.covers) {
    described["covers"].push_back(describe(cover, component.nodes));
  }
  if (const auto& loads = recording.loads) {
    described["loads"] = {
        {"limit", loads->limit}, {"before", loads->before}, {"after", loads->after}};
  }
  if (recording.delivery) described["delivery"] = describe(*recording.delivery, component.nodes);
  for (const auto& [step, rounds, whole] : recording.messages) {
    described["messages"].push_back({{"step", step}, {"rounds", packed(rounds)}, {"whole", whole}});
  }
  return described;
}

Data describe(const StepCost& step, const Findings* findings) {
  Data described{{"name", step.name}, {"rounds", step.rounds}, {"messages", step.messages}};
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

Data describe(const Finding& finding) {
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

void write_run_page(std::ostream& out, const PageContent& content, const PageLimits& limits) {
  const RunReport& report = content.report;
  const Solution& solution = *report.solution;
  Data run{{"title", printable(content.title)},
           {"flags", flags_of(report.options)},
           {"directed", report.graph.directed()},
           {"rounds", solution.cost.rounds},
           {"messages", solution.cost.messages},
           {"notation", catalogue_notation},
           {"mostNodesWithMessages", most_nodes_with_messages},
           {"steps", Data::array()},
           {"components", Data::array()}};
  add_drawing(run, report.graph, content.captions, limits.edges);
  add_worst_case(run, report);
  run["routes"] = routes_of(report.graph, solution, limits.route_bytes);
  for (std::size_t index = 0; index < solution.components.size(); ++index) {
    run["components"].push_back(describe(solution.components[index], content.recordings.at(index)));
  }
  for (const StepCost& step : solution.cost.steps) {
    run["steps"].push_back(describe(step, report.findings));
  }
  if (report.findings != nullptr) {
    for (const Finding& finding : report.findings->statements) {
      run["claims"].push_back(describe(finding));
    }
  }

  constexpr std::string_view slot = "{{run}}";
  const std::string_view page = page_template();
  out << page.substr(0, page.find(slot));
  write_inside_script(out, run.dump());
  out << page.substr(page.find(slot) + slot.size());
}

}  // namespace congest
