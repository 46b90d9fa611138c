/// @file
/// Our variant of Algorithm 1, which is not in the paper: the same seven steps, with hitting sets
/// for Q and Q′, at the heights that minimise its closed form. O(n^(4/3) log n) rounds.

#include "algorithms/algorithms.hpp"
#include "algorithms/hitting_set/heights.hpp"
#include "algorithms/paper/paper.hpp"
#include "steps/hitting_set/hitting_set.hpp"

namespace congest {
namespace {

Outcome drive_hitting_set(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  const auto [hops, height] = hitting_set_heights(network.size(), options.hops);
  return all_pairs(run, {static_cast<Hops>(hops), static_cast<Hops>(height), find_hitting_set});
}

}  // namespace

constinit const Algorithm hitting_set_algorithm{"hitting-set", drive_hitting_set, all_pairs_bounds,
                                                hitting_set_worst_case};

}  // namespace congest
