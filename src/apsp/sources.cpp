#include "apsp/sources.hpp"

#include <algorithm>
#include <functional>

namespace congest {

std::string objection_to_sources(const Graph& graph, const Options& options) {
  if (!options.sources) return "";
  if (options.algorithm.problem != Algorithm::Problem::from_sources) {
    return std::string(options.algorithm.name) + " takes no list of sources";
  }
  const std::vector<NodeId>& sources = *options.sources;
  const bool valid = !sources.empty() && sources.back() < graph.size() &&
                     std::ranges::adjacent_find(sources, std::greater_equal<>()) == sources.end();
  return valid ? "" : "the sources must be one or more nodes, in increasing order";
}

std::vector<NodeId> sources_in(const Component& component, const Options& options) {
  std::vector<NodeId> sources;
  if (options.algorithm.problem == Algorithm::Problem::other) return sources;
  for (NodeId node = 0; node < component.nodes.size(); ++node) {
    if (!options.sources || std::ranges::binary_search(*options.sources, component.nodes[node])) {
      sources.push_back(node);
    }
  }
  return sources;
}

}  // namespace congest
