#include "study/plots.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "study/gnuplot.hpp"

namespace congest::study {
namespace {

// A logarithmic axis has no place for a graph without edges, which may take no round.
bool takes_no_round(const Curve& curve) {
  return std::ranges::any_of(curve.points,
                             [](const Point& at) { return at.rounds.upper_middle == 0; });
}

// A file has one size, so all files share a panel, in which they are points that are not joined.
void add_over_nodes(Plot& plot, const Curve& curve, const std::string& panel_ending,
                    const std::string& label) {
  const bool is_file = curve.task.is_file();
  const std::string panel = (is_file ? "graph files" : curve.task.graph_title()) + panel_ending;
  const auto line = std::ranges::find_if(plot.lines, [&](const PlotLine& known) {
    return known.panel == panel && known.label == label;
  });
  if (line == plot.lines.end()) {
    plot.lines.push_back({panel, label, curve.points, curve.exponent(), !is_file});
  } else {
    std::ranges::copy(curve.points, std::back_inserter(line->points));
  }
}

Plot rounds_plot(const std::vector<Curve>& curves) {
  Plot plot{"Rounds by algorithm", "nodes"};
  for (const Curve& curve : curves) {
    if (curve.step.empty()) add_over_nodes(plot, curve, "", curve.task.algorithm_title());
  }
  return plot;
}

std::map<std::string, Plot> step_plots(const std::vector<Curve>& curves) {
  std::map<std::string, Plot> plots;
  std::map<std::string, std::set<std::string>> steps;
  for (const Curve& curve : curves) {
    if (curve.step.empty()) continue;
    const std::string name(curve.task.algorithm.name);
    Plot& plot = plots.try_emplace(name, Plot{"Rounds of " + name + " by step", "nodes", true})
                     .first->second;
    const auto& hops = curve.task.hops;
    add_over_nodes(plot, curve, hops ? fmt::format(", h = {}", *hops) : "", curve.step);
    steps[name].insert(curve.step);
  }
  std::erase_if(plots, [&](const auto& entry) { return steps.at(entry.first).size() <= 2; });
  return plots;
}

Plot hops_plot(const std::vector<Curve>& curves) {
  Plot plot{"Rounds by h", "h"};
  for (const Curve& curve : curves) {
    const Task& task = curve.task;
    // A file that has changed between two studies has one label and two digests.
    const bool shares_title = std::ranges::any_of(curves, [&](const Curve& other) {
      return other.task.family == task.family && other.task.digest != task.digest;
    });
    plot.lines.push_back({task.graph_title() + (shares_title ? " " + task.digest : ""),
                          fmt::format("{}, n = {}", task.algorithm.name, task.nodes),
                          curve.points});
  }
  return plot;
}

}  // namespace

void draw_plots(const std::filesystem::path& folder, const std::vector<Record>& records) {
  auto curves = curves_over_nodes(records);
  auto over_hops = curves_over_hops(records);
  std::erase_if(curves, takes_no_round);
  std::erase_if(over_hops, takes_no_round);
  draw(folder / "rounds", rounds_plot(curves));
  for (const auto& [name, plot] : step_plots(curves)) draw(folder / ("steps-" + name), plot);
  draw(folder / "hops", hops_plot(over_hops));
}

}  // namespace congest::study
