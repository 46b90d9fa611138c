/// @file
/// The best of both: distance vectors, which settle in about n rounds on most graphs, for a
/// budget of 2nh rounds; then, if they have not, `tuned` from the start, for its guarantee.

#include <utility>

#include "apsp/run.hpp"
#include "baselines/algorithms.hpp"
#include "baselines/distance_vector.hpp"
#include "graph/integer_roots.hpp"

namespace congest {
namespace {

Outcome drive_auto(Network& network, const Options& options, Observer& observer) {
  const Round hops = options.hops.value_or(ceil_cbrt(network.size()));
  auto routes = route_by_distance_vectors(network, 2 * hops * network.size());
  if (routes) return {std::move(*routes), {}};
  return tuned_algorithm.drive(network, options, observer);
}

}  // namespace

constinit const Algorithm auto_algorithm{"auto", drive_auto};

}  // namespace congest
