/// @file
/// Algorithm 1. Short paths come from h-hop searches. Every longer one passes a blocker at least
/// once in h hops, so it is pieced together from h-hop paths between blockers.

#include <utility>

#include "apsp/blocker/blocker_set.hpp"
#include "apsp/blocker_distances.hpp"
#include "apsp/csssp/csssp.hpp"
#include "apsp/delivery/delivery.hpp"
#include "apsp/extension.hpp"
#include "apsp/run.hpp"
#include "graph/integer_roots.hpp"

namespace congest {
namespace {

/// Gives every node its distance and last edge from every source.
/// @implements{Algorithm 1} @establishes{1.1}
Outcome all_pairs(Run& run) {
  Network& network = run.network;
  const Hops hops = run.options.hops.value_or(ceil_cbrt(network.size()));

  network.begin_step(steps::trees);
  const auto trees = build_csssp(run, all_nodes(network), hops, Direction::out);
  network.begin_step(steps::blockers);
  const auto blockers = find_blockers(run, trees);

  Delivery at_blockers{network.per_node<std::vector<Label>>()};
  if (!blockers.empty()) {
    const auto nearby = search_toward_blockers(run, blockers, hops);
    const auto between = broadcast_blocker_distances(run, blockers, nearby);
    const auto at_sources = close_over_blockers(run, blockers, nearby, between);
    at_blockers = deliver_to_blockers(run, blockers, at_sources);
  }
  return {extend(run, at_blockers.labels, hops),
          {blockers, at_blockers.second_blockers, at_blockers.bottlenecks}};
}

template <bool Randomized>
Outcome drive(Network& network, const Options& options, Observer& observer) {
  Run run(network, options, observer);
  run.randomized = Randomized;
  return all_pairs(run);
}

}  // namespace

constinit const Algorithm paper_algorithm{"paper", drive<false>};
constinit const Algorithm randomized_algorithm{"randomized", drive<true>};

}  // namespace congest
