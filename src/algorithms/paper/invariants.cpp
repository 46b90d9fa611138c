#include "check/statements/invariants.hpp"
#include "algorithms/paper/paper.hpp"
#include "check/checker.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

// The bounds of all steps, given those of Step 6.
std::vector<StepBound> bounds_around(const RunSummary& run, const std::vector<StepBound>& step_6) {
  namespace bound = check::bound;
  const Count n = run.scale.nodes;
  const Count q = run.landmarks.blockers.size();
  std::vector<StepBound> bounds{{steps::leader_tree, bound::leader_tree(run.scale)},
                                {steps::trees, bound::csssp(n, run.hops)},
                                {steps::blockers, run.blocker_allowance}};
  if (q > 0) {
    bounds.insert(bounds.end(), {{steps::toward, q * run.hops},
                                 {steps::between, bound::broadcast(run.scale, q * (q - 1))}});
    bounds.insert(bounds.end(), step_6.begin(), step_6.end());
  }
  bounds.insert(bounds.end(), {{steps::extension, n * run.hops}, {steps::last_edges, n}});
  return bounds;
}

}  // namespace

std::vector<StepBound> all_pairs_bounds(const RunSummary& run) {
  namespace bound = check::bound;
  const Scale scale = run.scale;
  const Count q = run.landmarks.blockers.size();
  const Count cuts = run.landmarks.bottlenecks.size();
  const Count height = run.in_tree_height;
  return bounds_around(
      run, {{steps::in_trees, bound::csssp(q, height)},
            {steps::second_blockers, run.second_blocker_allowance},
            {steps::far_pairs, bound::relay(scale, run.landmarks.second_blockers.size())},
            {steps::bottlenecks, bound::bottlenecks(scale, q, height, cuts)},
            {steps::bypass, bound::relay(scale, cuts) + (q * height)},
            {steps::round_robin, bound::frame_ends(scale.nodes, q, run.schedule).back()}});
}

std::vector<StepBound> all_pairs_bounds_with_broadcast(const RunSummary& run) {
  const Count labels = run.scale.nodes * run.landmarks.blockers.size();
  return bounds_around(run, {{steps::broadcast, check::bound::broadcast(run.scale, labels)}});
}

void paper_invariants(RunChecker& checker) {
  checker.after<RunFinished>(
      [](RunChecker& done, const RunFinished&) { check_heights(done.results, done.run); });
}

}  // namespace congest
