/// @file
/// The textbook baseline: a full Bellman-Ford search from each source in turn, and one exchange
/// for its last edges. Exactly n² rounds.

#include <utility>

#include "algorithms/algorithms.hpp"
#include "apsp/run_summary.hpp"
#include "apsp/worst_case.hpp"
#include "steps/extension.hpp"

namespace congest {
namespace {

Outcome drive_bellman_ford(Network& network, const Options& /*options*/,
                           const Observer& /*observer*/) {
  auto routes = network.per_node(std::vector<Route>(network.size()));
  for (NodeId source = 0; source < network.size(); ++source) {
    network.begin_step("searches");
    const auto estimates = search_from(network, source, Direction::out, network.size() - 1);
    network.begin_step("last edges");
    find_last_edges(network, source, estimates, routes);
  }
  return {std::move(routes), {}};
}

std::vector<StepBound> bellman_ford_bounds(const RunSummary& run) {
  const Count n = run.scale.nodes;
  return {{"searches", n * (n - 1)}, {"last edges", n}};
}

WorstCase bellman_ford_worst_case(std::uint64_t n, const Options& /*options*/) {
  return {{{"searches", product(n, n - 1)}, {"last edges", n}}};
}

}  // namespace

constinit const Algorithm bellman_ford_algorithm =
    Algorithm{"bellman-ford", drive_bellman_ford, bellman_ford_bounds, bellman_ford_worst_case}
        .reading({});

}  // namespace congest
