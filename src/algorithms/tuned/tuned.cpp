/// @file
/// Algorithm 1 with the waste removed. The paper gives each tree its rounds in turn and each
/// phase its worst case; here all trees share the links, and a wave ends a phase when it is done.
/// proofs-notes/tuned.md shows that the worst case is still Õ(n^(4/3)).

#include "algorithms/tuned/tuned.hpp"

#include "algorithms/algorithms.hpp"
#include "algorithms/tuned/steps.hpp"
#include "graph/integer_roots.hpp"
#include "steps/blocker_distances.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/names.hpp"

namespace congest::tuned {
namespace {

std::vector<NodeId> block_long_paths(Run& run, Hops hops) {
  run.network.begin_step(steps::trees);
  Forest trees = build_trees(run, all_nodes(run.network), hops, Direction::out);
  forget_distances(run.network, trees);
  run.network.begin_step(steps::blockers);
  return pick_blockers(run, trees);
}

Outcome drive(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  const Hops hops = options.hops.value_or(ceil_cbrt(network.size()));
  observer.show(HopsChosen{hops});
  const auto blockers = block_long_paths(run, hops);

  Delivery at_blockers{network.per_node<std::vector<Label>>()};
  if (!blockers.empty()) {
    network.begin_step(steps::toward);
    const auto nearby = labels_of(network, search_in_lockstep(run, blockers, Direction::in, hops));
    const auto between = broadcast_blocker_distances(run, blockers, nearby);
    at_blockers = deliver(run, blockers, close_over_blockers(run, blockers, nearby, between));
  }
  network.begin_step(steps::extension);
  return {tuned::extend(run, at_blockers.labels, hops),
          {blockers, at_blockers.second_blockers, at_blockers.bottlenecks}};
}

}  // namespace
}  // namespace congest::tuned

namespace congest {
constinit const Algorithm tuned_algorithm =
    Algorithm{"tuned", tuned::drive, tuned::step_bounds, tuned::closed_form, tuned::invariants}
        .reading({.hops = true, .schedule = true});
}
