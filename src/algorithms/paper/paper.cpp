/// @file
/// Algorithm 1. Short paths come from h-hop searches. Every longer one passes a blocker at least
/// once in h hops, so it is pieced together from h-hop paths between blockers.

#include "algorithms/paper/paper.hpp"

#include <utility>

#include "algorithms/algorithms.hpp"
#include "graph/integer_roots.hpp"
#include "steps/blocker_distances.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/delivery.hpp"
#include "steps/extension.hpp"
#include "steps/names.hpp"

namespace congest {

/// @implements{Algorithm 1} @establishes{1.1}
Outcome all_pairs(Run& run, const Parameters& parameters) {
  Network& network = run.network;
  const Hops hops = parameters.hops;

  network.begin_step(steps::trees);
  auto trees = build_csssp(run, all_nodes(network), hops, Direction::out);
  forget_distances(network, trees);
  network.begin_step(steps::blockers);
  const auto blockers = parameters.find_blockers(run, std::exchange(trees, {}));

  Delivery at_blockers{network.per_node<std::vector<Label>>()};
  if (!blockers.empty()) {
    const auto nearby = search_toward_blockers(run, blockers, hops);
    const auto between = broadcast_blocker_distances(run, blockers, nearby);
    const auto at_sources = close_over_blockers(run, blockers, nearby, between);
    at_blockers = deliver_to_blockers(run, blockers, at_sources, parameters.in_tree_height,
                                      parameters.find_blockers);
  }
  return {extend(run, at_blockers.labels, hops),
          {blockers, at_blockers.second_blockers, at_blockers.bottlenecks}};
}

namespace {

template <BlockerFinder Find>
Outcome drive_paper(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  const Hops hops = options.hops.value_or(ceil_cbrt(network.size()));
  return all_pairs(run, {hops, in_tree_height(network.size()), Find});
}

}  // namespace

constinit const Algorithm paper_algorithm{"paper", drive_paper<find_blockers>, all_pairs_bounds,
                                          paper_worst_case, paper_invariants};
constinit const Algorithm randomized_algorithm{
    "randomized", drive_paper<draw_blockers>, all_pairs_bounds, depends_on_draws, paper_invariants};

}  // namespace congest
