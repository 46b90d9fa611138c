#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "graph/generators.hpp"
#include "io/text/output_file.hpp"
#include "study/comparison.hpp"
#include "study/plots.hpp"

namespace congest::study {
namespace {

struct Spread {
  Count median;
  Count least;
  Count most;
};

Spread spread_of(std::vector<Record> seeds, Count Record::* cost) {
  std::ranges::sort(seeds, {}, cost);
  return {seeds[seeds.size() / 2].*cost, seeds.front().*cost, seeds.back().*cost};
}

std::string cell_of(const std::vector<Record>& seeds, Count Record::* cost) {
  const auto [median, least, most] = spread_of(seeds, cost);
  if (seeds.size() == 1) return std::to_string(median);
  return fmt::format("{} ({}–{})", median, least, most);
}

std::string setting_of(const Task& task) {
  if (is_hostile(family_named(task.family).value())) return std::string(task.family);
  return fmt::format("{}, weights up to {}", task.family, task.max_weight);
}

std::string csv_rows(const Series& series) {
  std::string rows;
  for (const std::vector<Record>& seeds : series.sizes) {
    const Record& first = seeds.front();
    const Task& task = first.task;
    const bool own_weights = is_hostile(family_named(task.family).value());
    rows +=
        fmt::format("{},{},{},{},{}", task.algorithm.name, task.family,
                    own_weights ? "" : std::to_string(task.max_weight), task.nodes, seeds.size());
    for (const auto cost : {&Record::rounds, &Record::messages}) {
      const auto [median, least, most] = spread_of(seeds, cost);
      rows += fmt::format(",{},{},{}", median, least, most);
    }
    rows +=
        first.hop_limit > 0 ? fmt::format(",{},{}\n", first.hop_limit, first.most_hops) : ",,\n";
  }
  return rows;
}

std::string markdown_row(const Series& series, const Curve& curve) {
  if (series.sizes.empty()) {
    return fmt::format("| `{}` | | | | | {} |\n", curve.algorithm, series.end);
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
  return fmt::format("| `{}` | {} | {} | {} | {} | {} |\n", curve.algorithm, first.task.nodes,
                     cell_of(seeds, &Record::rounds), cell_of(seeds, &Record::messages),
                     exponent ? fmt::format("{:.2f}", *exponent) : "", remark);
}

}  // namespace

std::string write_comparison(const Plan& plan, const std::vector<Series>& series) {
  std::string csv =
      "algorithm,family,max_weight,nodes,seeds,rounds,least_rounds,most_rounds,messages,"
      "least_messages,most_messages,hop_limit,most_hops\n";
  std::string markdown;
  std::deque<std::string> settings;  // The curves point into it.
  std::vector<Curve> curves;
  for (const Series& each : series) {
    if (settings.empty() || settings.back() != setting_of(each.task)) {
      markdown += fmt::format(
          "{}### {}\n\n| algorithm | n | rounds | messages | exponent | |\n"
          "|---|---:|---:|---:|---:|---|\n",
          markdown.empty() ? "" : "\n", settings.emplace_back(setting_of(each.task)));
    }
    Curve curve{each.task.algorithm.name, settings.back()};
    for (const std::vector<Record>& seeds : each.sizes) {
      curve.points.emplace_back(seeds.front().task.nodes, spread_of(seeds, &Record::rounds).median);
    }
    csv += csv_rows(each);
    markdown += markdown_row(each, curve);
    if (!curve.points.empty()) curves.push_back(curve);
  }
  write_files({{plan.folder / "comparison.csv", csv}, {plan.folder / "comparison.md", markdown}});
  if (plan.plots && !curves.empty()) {
    Plan panels = plan;
    panels.families.assign(settings.begin(), settings.end());
    draw_plot(panels, "comparison", "Median rounds", curves);
  }
  return markdown;
}

}  // namespace congest::study
