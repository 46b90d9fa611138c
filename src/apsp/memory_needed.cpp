#include "apsp/memory_needed.hpp"

#include <limits>

#include "graph/components.hpp"
#include "graph/integer_roots.hpp"

namespace congest {
namespace {

std::uint64_t bytes_per_pair(const Graph& component, const Options& options) {
  std::uint64_t bytes = usual_bytes_per_pair;
  // Fewer hops make more blockers, about n / h, and a node forwards up to n√q labels.
  if (options.hops && *options.hops < ceil_cbrt(component.size())) {
    bytes += 24 * ceil_sqrt(component.size() / *options.hops);
  }
  Weight total;
  for (const Edge& edge : component.edges()) total = total + edge.weight;
  // A distance past the machine word lives on the heap, and a pair has up to three at once.
  if (!total.is_word()) bytes += 3 * (96 + (total.digits().size() / 2));
  return bytes;
}

}  // namespace

std::uint64_t memory_needed(const Graph& graph, const Options& options) {
  constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();
  constexpr std::uint64_t bytes_per_edge = 500;
  __extension__ unsigned __int128 bytes = graph.edges().size();
  bytes *= bytes_per_edge;
  for (const auto& [nodes, component] : split_into_components(graph)) {
    bytes += decltype(bytes){nodes.size()} * nodes.size() * bytes_per_pair(component, options);
  }
  return bytes < unlimited ? static_cast<std::uint64_t>(bytes) : unlimited;
}

}  // namespace congest
