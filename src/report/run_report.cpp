#include "report/run_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "apsp/blocker_constants.hpp"
#include "check/catalogue.hpp"
#include "congest/cluster.hpp"
#include "graph/components.hpp"
#include "io/text/escape.hpp"

namespace congest {

namespace {

void add_to(DistanceTotals& totals, Count pairs, const Weight& sum, const Weight& largest) {
  totals.pairs += pairs;
  totals.sum = totals.sum + sum;
  if (totals.largest < largest) totals.largest = largest;
}

}  // namespace

DistanceTotals totals_of(const Solution& solution, Cluster* cluster) {
  DistanceTotals own;
  for (const ComponentSolution& component : solution.components) {
    std::vector<NodeId> sources = component.nodes;
    std::erase_if(sources, [&](NodeId node) { return !solution.table.has_source(node); });
    for (const NodeId target : component.nodes) {
      if (!solution.table.holds(target)) continue;
      for (const NodeId source : sources) {
        const Route& route = solution.table.route(source, target);
        if (route.reachable() && route.hops > 0) add_to(own, 1, route.distance, route.distance);
      }
    }
  }
  if (cluster == nullptr) return own;
  DistanceTotals all;
  for (const auto& part : detail::gather_everywhere(*cluster, cluster->processes(), own)) {
    add_to(all, part.pairs, part.sum, part.largest);
  }
  return all;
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
  if (options.epsilon != usual.epsilon) flags += " --epsilon " + as_text(options.epsilon);
  if (options.delta != usual.delta) flags += " --delta " + as_text(options.delta);
  if (options.schedule != usual.schedule) {
    flags += fmt::format(" --schedule {}",
                         schedule_names.at(static_cast<std::size_t>(options.schedule)));
  }
  if (options.seed != usual.seed) flags += fmt::format(" --seed {}", options.seed);
  if (options.elect) flags += " --elect";
  if (options.as_written != AsWritten::none) {
    flags += fmt::format(" --as-written {}", name_of(options.as_written));
  }
  return flags;
}

std::string flags_of(const Options& options, const Graph& graph) {
  if (!options.sources) return flags_of(options);
  std::string names;
  for (const NodeId source : *options.sources) {
    if (!names.empty()) names += ',';
    for (const char letter : graph.name(source)) {
      if (letter == ',' || letter == '"' || letter == '\\') names += '\\';
      names += letter;
    }
  }
  return flags_of(options) + " --sources=" + shell_word(printable(names));
}

std::vector<std::string_view> without_machine_proof(const Options& options) {
  if (blocker_constants(options) == BlockerConstants()) return {};
  return machine_proved_only_for_twelfths();
}

}  // namespace congest
