/// @file
/// Our variant of Algorithm 1, which is not in the paper: the same seven steps, with hitting sets
/// for Q and Q′, at the heights that minimise its closed form. O(n^(4/3) log n) rounds.

#include "algorithms/algorithms.hpp"
#include "algorithms/hitting_set/heights.hpp"
#include "algorithms/paper/paper.hpp"

namespace congest {
namespace {

Outcome drive_hitting_set(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  const Heights heights = hitting_set_heights(network.size(), options.hops);
  const auto in_trees = [heights](Count) { return heights.in_trees; };
  return all_pairs(run, parts_with(hitting_set_blockers(), in_trees),
                   static_cast<Hops>(heights.hops));
}

}  // namespace

constinit const Algorithm hitting_set_algorithm =
    Algorithm{"hitting-set", drive_hitting_set, all_pairs_bounds, hitting_set_worst_case}.reading(
        {.hops = true, .schedule = true});

}  // namespace congest
