/// @file
/// The best of both: distance vectors, which settle in about n rounds on most graphs, for a
/// budget of 2nh rounds; then, if they have not, `tuned` from the start, for its guarantee.

#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/distance_vector.hpp"
#include "apsp/run.hpp"
#include "check/round_bounds.hpp"
#include "graph/integer_roots.hpp"

namespace congest {
namespace {

Outcome drive_auto(Network& network, const Options& options, const Observer& observer) {
  const Round hops = options.hops.value_or(ceil_cbrt(network.size()));
  auto routes = route_by_distance_vectors(network, 2 * hops * network.size());
  if (routes) return {std::move(*routes), {}};
  return tuned_algorithm.drive(network, options, observer);
}

std::vector<StepBound> auto_bounds(const RunSummary& run) {
  std::vector<StepBound> bounds;
  if (run.hops > 0) bounds = tuned_algorithm.bounds(run);  // It has built trees, so it handed over.
  bounds.insert(bounds.begin(), {distance_vector_step, 2 * run.scale.nodes * run.due_hops()});
  return bounds;
}

}  // namespace

constinit const Algorithm auto_algorithm{"auto", drive_auto, auto_bounds,
                                         ClosedForm::none("none has been derived for it")};

}  // namespace congest
