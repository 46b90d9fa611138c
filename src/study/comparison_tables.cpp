#include <fmt/format.h>

#include "io/text/output_file.hpp"
#include "study/comparison.hpp"
#include "study/gnuplot.hpp"

namespace congest::study {
namespace {

std::string cell_of(const Repeats& seeds, Count Record::* cost) {
  return spread_of(seeds, cost).text();
}

std::string setting_of(const Task& task) {
  if (!task.is_plain()) return task.family;
  return fmt::format("{}, weights up to {}", task.family, task.max_weight);
}

std::string csv_rows(const Series& series) {
  std::string rows;
  for (const std::vector<Record>& seeds : series.sizes) {
    const Record& first = seeds.front();
    const Task& task = first.task;
    rows += fmt::format("{},{},{},{},{}", task.algorithm.name, task.family,
                        task.is_plain() ? std::to_string(task.max_weight) : "", task.nodes,
                        seeds.size());
    for (const auto cost : {&Record::rounds, &Record::messages}) {
      rows += "," + spread_of(seeds, cost).cells();
    }
    rows +=
        first.hop_limit > 0 ? fmt::format(",{},{}\n", first.hop_limit, first.most_hops) : ",,\n";
  }
  return rows;
}

std::string markdown_row(const Series& series, const Curve& curve) {
  if (series.sizes.empty()) {
    return fmt::format("| `{}` | | | | | {} |\n", series.task.algorithm.name, series.end);
  }
  const std::vector<Record>& seeds = series.sizes.back();
  const Record& first = seeds.front();
  std::string remark;
  if (first.hop_limit > 0) {
    const bool idle = first.hop_limit >= first.most_hops;
    remark = fmt::format("samples {}: k = {}, paths up to {} hops", idle ? "idle" : "at work",
                         first.hop_limit, first.most_hops);
  }
  if (!series.end.empty()) remark += (remark.empty() ? "then " : "; then ") + series.end;
  const auto exponent = curve.exponent();
  return fmt::format("| `{}` | {} | {} | {} | {} | {} |\n", first.task.algorithm.name,
                     first.task.nodes, cell_of(seeds, &Record::rounds),
                     cell_of(seeds, &Record::messages),
                     exponent ? fmt::format("{:.2f}", *exponent) : "", remark);
}

}  // namespace

std::string write_comparison(const Plan& plan, const std::vector<Series>& series) {
  std::string csv =
      "algorithm,family,max_weight,nodes,seeds,rounds,least_rounds,most_rounds,messages,"
      "least_messages,most_messages,hop_limit,most_hops\n";
  std::string markdown;
  std::string setting;
  Plot plot{"Median rounds", "nodes"};
  for (const Series& each : series) {
    if (setting != setting_of(each.task)) {
      setting = setting_of(each.task);
      markdown += fmt::format(
          "{}### {}\n\n| algorithm | n | rounds | messages | exponent | |\n"
          "|---|---:|---:|---:|---:|---|\n",
          markdown.empty() ? "" : "\n", setting);
    }
    Curve curve{each.task};
    for (const std::vector<Record>& seeds : each.sizes) {
      curve.points.push_back({seeds.front().task.nodes, spread_of(seeds, &Record::rounds)});
    }
    csv += csv_rows(each);
    markdown += markdown_row(each, curve);
    if (curve.points.empty()) continue;
    plot.lines.push_back({setting, each.task.algorithm_title(), curve.points, curve.exponent()});
  }
  write_files({{plan.folder / "comparison.csv", csv}, {plan.folder / "comparison.md", markdown}});
  if (plan.plots) draw(plan.folder / "comparison", plot);
  return markdown;
}

}  // namespace congest::study
