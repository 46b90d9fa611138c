#include "check/invariants/baseline_rounds.hpp"

#include <bit>

#include "apsp/run.hpp"
#include "check/round_bounds.hpp"
#include "graph/integer_roots.hpp"

namespace congest::check {
namespace {

// What the termination wave adds to the last round in which data is sent.
Round wave(Scale scale) { return (2 * scale.depth) + 15; }

Round trees(Scale scale, Count roots, Count height) {
  return bound::csssp(roots, height) + (2 * wave(scale));
}

Round blockers(Scale scale, Count roots, Count height, Round selections) {
  const Round pass = roots * height;
  const Round budget = (pass + scale.nodes) * std::bit_width(scale.nodes);
  const Round last_greedy_step = height + pass + wave(scale);
  const Round hand_over = pass + selections + bound::scores(scale, pass);
  return budget + last_greedy_step + bound::broadcast(scale, scale.nodes) + hand_over;
}

Round relay(Scale scale, Count relays) {
  const Count labels = relays * scale.nodes;
  return relays == 0 ? 0 : (2 * (labels + wave(scale))) + bound::broadcast(scale, labels);
}

std::vector<StepBound> tuned(Scale scale, const RunSummary& run) {
  const Count n = scale.nodes;
  const Count h = run.due_hops(n);
  const Count height = cube_root_above(n * n);
  const Count q = run.landmarks.blockers.size();
  const Count cuts = run.landmarks.bottlenecks.size();
  std::vector<StepBound> bounds{{steps::leader_tree, bound::leader_tree(scale)},
                                {steps::trees, trees(scale, n, h)},
                                {steps::blockers, blockers(scale, n, h, run.blocker_allowance)}};
  if (q > 0) {
    const Round cutting = (2 * scale.depth * (cuts + 1)) + (2 * cuts * (q + height));
    bounds.insert(
        bounds.end(),
        {{steps::toward, (q * h) + wave(scale)},
         {steps::between, bound::broadcast(scale, q * (q - 1))},
         {steps::in_trees, trees(scale, q, height)},
         {steps::second_blockers, blockers(scale, q, height, run.second_blocker_allowance)},
         {steps::far_pairs, relay(scale, run.landmarks.second_blockers.size())},
         {steps::bottlenecks, (q * height) + wave(scale) + cutting},
         {steps::bypass, relay(scale, cuts)},
         {steps::round_robin, bound::frame_ends(n, q, run.schedule).back() + wave(scale)}});
  }
  bounds.push_back({steps::extension, (n * (h + 1)) + wave(scale)});
  return bounds;
}

std::vector<StepBound> arkp18(Scale scale, const RunSummary& run) {
  const Count n = scale.nodes;
  const Count h = run.hops_asked ? *run.hops_asked : ceil_sqrt(n);
  const Count q = run.landmarks.blockers.size();
  return {{steps::leader_tree, bound::leader_tree(scale)},
          {steps::trees, bound::csssp(n, h)},
          {steps::blockers, (n * h) + (2 * scale.depth * (q + 1)) + (2 * q * (n + h))},
          {"3 search from blockers", q * (n - 1)},
          {steps::between, bound::broadcast(scale, q * n)},
          {steps::last_edges, n}};
}

std::vector<StepBound> bounds_of(std::string_view algorithm, Scale scale, const RunSummary& run) {
  const Count n = scale.nodes;
  if (algorithm == "tuned") return tuned(scale, run);
  if (algorithm == "arkp18") return arkp18(scale, run);
  if (algorithm == "bellman-ford") return {{"searches", n * (n - 1)}, {"last edges", n}};
  if (algorithm == "distance-vector") return {{"distance vectors", (n * n) + n}};
  if (algorithm != "auto") return {};

  const Count h = run.due_hops(n);
  std::vector<StepBound> bounds;
  if (run.hops > 0) bounds = tuned(scale, run);  // It has built trees, so it has handed over.
  bounds.insert(bounds.begin(), {"distance vectors", 2 * n * h});
  return bounds;
}

}  // namespace

std::vector<StepBound> check_baseline_run(Ledger& ledger, Scale scale, std::string_view algorithm,
                                          const RunSummary& run, const Cost& cost) {
  auto bounds = bounds_of(algorithm, scale, run);
  if (!bounds.empty()) check_step_rounds(ledger, bounds, cost);
  return bounds;
}

}  // namespace congest::check
