/// @file
/// Our variant of Algorithm 1, which is not in the paper: the same seven steps, with hitting sets
/// for blocker sets, and with the delivery and the heights that minimise its closed form.
/// O(n^(4/3) log n) rounds.

#include "algorithms/hitting_set/algorithm.hpp"

#include <vector>

#include "algorithms/algorithms.hpp"
#include "algorithms/paper/paper.hpp"
#include "apsp/run_summary.hpp"

namespace congest {

Outcome all_pairs_at(Run& run, const Heights& heights) {
  Parts parts{.blockers = hitting_set_blockers(), .delivery = broadcast_delivery()};
  if (heights.in_trees) {
    const auto in_trees = [height = *heights.in_trees](Count) { return height; };
    parts.delivery = pipeline_of(parts.blockers, in_trees);
  }
  return all_pairs(run, parts, static_cast<Hops>(heights.hops));
}

namespace {

Outcome drive_hitting_set(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  return all_pairs_at(run, hitting_set_heights(network.size(), options.hops));
}

std::vector<StepBound> hitting_set_bounds(const RunSummary& run) {
  const bool pipelined = hitting_set_heights(run.scale.nodes, run.hops_asked).in_trees.has_value();
  return pipelined ? all_pairs_bounds(run) : all_pairs_bounds_with_broadcast(run);
}

WorstCase hitting_set_worst_case(std::uint64_t nodes, const Options& options) {
  return worst_case_at(nodes, hitting_set_heights(nodes, options.hops));
}

}  // namespace

constinit const Algorithm hitting_set_algorithm =
    Algorithm{"hitting-set", drive_hitting_set, hitting_set_bounds, hitting_set_worst_case}.reading(
        {.hops = true, .schedule = true});

}  // namespace congest
