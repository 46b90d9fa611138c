/// @file
/// Algorithm 1 with the waste removed. The paper gives each tree its rounds in turn and each
/// phase its worst case; here all trees share the links, and a wave ends a phase when it is done.
/// proofs-notes/tuned.md shows that the worst case is still Õ(n^(4/3)).

#include <bit>

#include "algorithms/algorithms.hpp"
#include "algorithms/tuned/steps.hpp"
#include "check/round_bounds.hpp"
#include "graph/integer_roots.hpp"
#include "steps/blocker_distances.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/names.hpp"

namespace congest::tuned {
namespace {

std::vector<NodeId> block_long_paths(Run& run, Hops hops) {
  run.network.begin_step(steps::trees);
  const Forest trees = build_trees(run, all_nodes(run.network), hops, Direction::out);
  run.network.begin_step(steps::blockers);
  return pick_blockers(run, trees);
}

Outcome drive(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  const Hops hops = options.hops.value_or(ceil_cbrt(network.size()));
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

namespace bound = check::bound;

// What the termination wave adds to the last round in which data is sent.
Round wave(Scale scale) { return (2 * scale.depth) + 15; }

Round trees_bound(Scale scale, Count roots, Count height) {
  return bound::csssp(roots, height) + (2 * wave(scale));
}

Round blockers_bound(Scale scale, Count roots, Count height, Round selections) {
  const Round pass = roots * height;
  const Round budget = (pass + scale.nodes) * std::bit_width(scale.nodes);
  const Round last_greedy_step = height + pass + wave(scale);
  const Round hand_over = pass + selections + bound::scores(scale, pass);
  return budget + last_greedy_step + bound::broadcast(scale, scale.nodes) + hand_over;
}

Round relay_bound(Scale scale, Count relays) {
  const Count labels = relays * scale.nodes;
  return relays == 0 ? 0 : (2 * (labels + wave(scale))) + bound::broadcast(scale, labels);
}

std::vector<StepBound> step_bounds(const RunSummary& run) {
  const Scale scale = run.scale;
  const Count n = scale.nodes;
  const Count h = run.due_hops();
  const Count height = check::cube_root_above(n * n);
  const Count q = run.landmarks.blockers.size();
  const Count cuts = run.landmarks.bottlenecks.size();
  std::vector<StepBound> bounds{
      {steps::leader_tree, bound::leader_tree(scale)},
      {steps::trees, trees_bound(scale, n, h)},
      {steps::blockers, blockers_bound(scale, n, h, run.blocker_allowance)}};
  if (q > 0) {
    const Round cutting = (2 * scale.depth * (cuts + 1)) + (2 * cuts * (q + height));
    bounds.insert(
        bounds.end(),
        {{steps::toward, (q * h) + wave(scale)},
         {steps::between, bound::broadcast(scale, q * (q - 1))},
         {steps::in_trees, trees_bound(scale, q, height)},
         {steps::second_blockers, blockers_bound(scale, q, height, run.second_blocker_allowance)},
         {steps::far_pairs, relay_bound(scale, run.landmarks.second_blockers.size())},
         {steps::bottlenecks, (q * height) + wave(scale) + cutting},
         {steps::bypass, relay_bound(scale, cuts)},
         {steps::round_robin, bound::frame_ends(n, q, run.schedule).back() + wave(scale)}});
  }
  bounds.push_back({steps::extension, (n * (h + 1)) + wave(scale)});
  return bounds;
}

}  // namespace
}  // namespace congest::tuned

namespace congest {
constinit const Algorithm tuned_algorithm{"tuned", tuned::drive, tuned::step_bounds,
                                          ClosedForm::none("none has been derived for it")};
}
