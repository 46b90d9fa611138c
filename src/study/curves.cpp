#include "study/curves.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <map>

namespace congest::study {
namespace {

// A name that all runs share which differ from `task` only in their seeds.
std::string name_without_seeds(Task task) {
  task.seed = 1;
  task.draws = 1;
  return task.name();
}

// Collects points into curves, in the order of their first points.
class CurveCollector {
 public:
  // `task` is the point's, and `common` is the same with the quantity that varies taken out.
  void add(const Task& task, const Task& common, const std::string& step, const Point& point) {
    if (!step.empty() && point.rounds.upper_middle == 0) return;
    const auto [place, is_new] =
        places_.try_emplace({name_without_seeds(common), step}, curves.size());
    if (is_new) curves.push_back({task, step});
    curves[place->second].points.push_back(point);
  }

  std::vector<Curve> curves;

 private:
  std::map<std::pair<std::string, std::string>, std::size_t> places_;
};

// A run that lacks a step of another run has spent no round on it.
std::vector<std::pair<std::string, Spread>> spreads_by_step(const Repeats& repeats) {
  std::vector<std::string> names;
  std::map<std::string, std::vector<Count>> rounds;
  for (std::size_t index = 0; index < repeats.size(); ++index) {
    for (const StepCost& step : repeats[index].steps) {
      const auto [entry, is_new] = rounds.try_emplace(step.name, repeats.size());
      if (is_new) names.push_back(step.name);
      entry->second[index] += step.rounds;
    }
  }
  std::vector<std::pair<std::string, Spread>> spreads;
  spreads.reserve(names.size());
  for (const std::string& name : names) spreads.emplace_back(name, rounds.at(name));
  return spreads;
}

}  // namespace

Spread::Spread(std::vector<Count> counts) {
  assert(!counts.empty());
  std::ranges::sort(counts);
  least = counts.front();
  lower_middle = counts[(counts.size() - 1) / 2];
  upper_middle = counts[counts.size() / 2];
  most = counts.back();
}

double Spread::median() const {
  return (static_cast<double>(lower_middle) + static_cast<double>(upper_middle)) / 2;
}

std::string Spread::median_text() const {
  const Count gap = upper_middle - lower_middle;
  return fmt::format("{}{}", lower_middle + (gap / 2), gap % 2 == 0 ? "" : ".5");
}

std::string Spread::text() const {
  return least == most ? median_text() : fmt::format("{} ({}–{})", median_text(), least, most);
}

std::string Spread::cells() const { return fmt::format("{},{},{}", median_text(), least, most); }

std::vector<Repeats> repeats_of(const std::vector<Record>& records) {
  std::vector<Repeats> groups;
  std::map<std::string, std::size_t> places;
  for (const Record& record : records) {
    if (record.task.search_steps > 0) continue;
    const auto [place, is_new] = places.try_emplace(name_without_seeds(record.task), groups.size());
    if (is_new) groups.emplace_back();
    groups[place->second].push_back(record);
  }
  return groups;
}

Spread spread_of(const Repeats& repeats, Count Record::* cost) {
  std::vector<Count> counts;
  for (const Record& record : repeats) counts.push_back(record.*cost);
  return Spread(std::move(counts));
}

std::optional<double> Curve::exponent() const {
  if (points.size() < 2) return std::nullopt;
  double mean = 0;
  for (const Point& point : points) mean += std::log(point.x);
  mean /= static_cast<double>(points.size());
  double covariance = 0;
  double variance = 0;
  for (const auto& [x, rounds] : points) {
    const double offset = std::log(x) - mean;
    covariance += offset * std::log(rounds.median());
    variance += offset * offset;
  }
  return covariance / variance;
}

std::vector<Curve> curves_over_nodes(const std::vector<Record>& records) {
  CurveCollector collector;
  for (const Repeats& repeats : repeats_of(records)) {
    const Task& task = repeats.front().task;
    Task any_size = task;
    any_size.nodes = 0;
    collector.add(task, any_size, "", {task.nodes, spread_of(repeats, &Record::rounds)});
    for (const auto& [step, rounds] : spreads_by_step(repeats)) {
      collector.add(task, any_size, step, {task.nodes, rounds});
    }
  }
  return std::move(collector.curves);
}

std::vector<Curve> curves_over_hops(const std::vector<Record>& records) {
  CurveCollector collector;
  for (const Repeats& repeats : repeats_of(records)) {
    const Task& task = repeats.front().task;
    if (!task.hops) continue;
    Task any_hops = task;
    any_hops.hops.reset();
    collector.add(task, any_hops, "", {*task.hops, spread_of(repeats, &Record::rounds)});
  }
  return std::move(collector.curves);
}

}  // namespace congest::study
