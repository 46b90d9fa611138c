/// @file
/// The textbook baseline: a full Bellman-Ford search from each source in turn, and one exchange
/// for its last edges. Exactly n² rounds.

#include <utility>

#include "apsp/extension.hpp"
#include "baselines/algorithms.hpp"

namespace congest {
namespace {

Outcome drive_bellman_ford(Network& network, const Options& /*options*/, Observer& /*observer*/) {
  auto routes = network.per_node(std::vector<Route>(network.size()));
  for (NodeId source = 0; source < network.size(); ++source) {
    network.begin_step("searches");
    const auto estimates = search_from(network, source, Direction::out, network.size() - 1);
    network.begin_step("last edges");
    find_last_edges(network, source, estimates, routes);
  }
  return {std::move(routes), {}};
}

}  // namespace

constinit const Algorithm bellman_ford_algorithm{"bellman-ford", drive_bellman_ford};

}  // namespace congest
