#include "report/run_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "graph/components.hpp"

namespace congest {

void DistanceTotals::add(std::span<const Route> routes) {
  for (const Route& route : routes) {
    if (!route.reachable() || route.hops == 0) continue;
    ++pairs;
    sum = sum + route.distance;
    if (largest < route.distance) largest = route.distance;
  }
}

NodeId RunReport::largest_component() const {
  NodeId largest = 1;
  for (const Component& component : split_into_components(graph)) {
    largest = std::max(largest, component.graph.size());
  }
  return largest;
}

std::string flags_of(const Options& options) {
  const Options usual;
  std::string flags = fmt::format("--algorithm {}", options.algorithm.name);
  if (options.hops) flags += fmt::format(" --hops {}", *options.hops);
  if (options.selection != usual.selection) {
    flags += fmt::format(" --selection {}",
                         selection_names.at(static_cast<std::size_t>(options.selection)));
  }
  if (options.schedule != usual.schedule) {
    flags += fmt::format(" --schedule {}",
                         schedule_names.at(static_cast<std::size_t>(options.schedule)));
  }
  if (options.seed != usual.seed) flags += fmt::format(" --seed {}", options.seed);
  if (options.elect) flags += " --elect";
  return flags;
}

}  // namespace congest
