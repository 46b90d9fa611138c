#include "apsp/memory_needed.hpp"

#include <algorithm>
#include <limits>

#include "congest/topology.hpp"
#include "graph/components.hpp"
#include "graph/table.hpp"

namespace congest {
namespace {

__extension__ using ByteCount = unsigned __int128;

// The graph has each edge, and so has its component.
constexpr std::uint64_t bytes_per_edge = 2 * sizeof(Edge);
// A link has two ends, and stands for one edge or for two opposite arcs.
constexpr std::uint64_t network_bytes_per_edge = sizeof(Link) + sizeof(detail::Channel);
// In an election each node keeps every id in a search tree, with three pointers.
constexpr std::uint64_t election_bytes_per_pair = sizeof(Weight) + (3 * sizeof(void*));

// Only a run for all pairs is sure to keep a route for each.
std::uint64_t route_bytes_per_pair(const Options& options) {
  return options.algorithm.problem == Algorithm::Problem::all_pairs ? sizeof(Route) : 0;
}

// The peak of one component's run. The election's ids are freed before there are routes.
ByteCount bytes_while_running(NodeId nodes, std::uint64_t edges, const Options& options) {
  const std::uint64_t per_pair =
      options.elect ? election_bytes_per_pair : route_bytes_per_pair(options);
  return (ByteCount{nodes} * nodes * per_pair) + (ByteCount{edges} * network_bytes_per_edge);
}

std::uint64_t saturated(ByteCount bytes) {
  return static_cast<std::uint64_t>(
      std::min<ByteCount>(bytes, std::numeric_limits<std::uint64_t>::max()));
}

}  // namespace

std::uint64_t memory_needed(const Graph& graph, const Options& options) {
  ByteCount finished_routes = 0;
  ByteCount peak = 0;
  for (const auto& [nodes, component] : split_into_components(graph)) {
    const NodeId size = component.size();
    peak = std::max(peak,
                    finished_routes + bytes_while_running(size, component.edges().size(), options));
    finished_routes += ByteCount{size} * size * route_bytes_per_pair(options);
  }
  return saturated(peak + (ByteCount{graph.edges().size()} * bytes_per_edge));
}

std::uint64_t memory_needed(NodeId nodes, std::uint64_t edges, const Options& options) {
  return saturated(bytes_while_running(nodes, edges, options) +
                   (ByteCount{edges} * bytes_per_edge));
}

}  // namespace congest
