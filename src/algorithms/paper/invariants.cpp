#include "check/statements/invariants.hpp"
#include "algorithms/paper/paper.hpp"
#include "check/checker.hpp"
#include "steps/names.hpp"

namespace congest {

std::vector<StepBound> all_pairs_bounds(const RunSummary& run) {
  const Scale scale = run.scale;
  namespace bound = check::bound;
  const Count n = scale.nodes;
  const Count q = run.landmarks.blockers.size();
  const Count cuts = run.landmarks.bottlenecks.size();
  const Count height = run.in_tree_height;
  std::vector<StepBound> bounds{{steps::leader_tree, bound::leader_tree(scale)},
                                {steps::trees, bound::csssp(n, run.hops)},
                                {steps::blockers, run.blocker_allowance}};
  if (q > 0) {
    bounds.insert(bounds.end(),
                  {{steps::toward, q * run.hops},
                   {steps::between, bound::broadcast(scale, q * (q - 1))},
                   {steps::in_trees, bound::csssp(q, height)},
                   {steps::second_blockers, run.second_blocker_allowance},
                   {steps::far_pairs, bound::relay(scale, run.landmarks.second_blockers.size())},
                   {steps::bottlenecks, bound::bottlenecks(scale, q, height, cuts)},
                   {steps::bypass, bound::relay(scale, cuts) + (q * height)},
                   {steps::round_robin, bound::frame_ends(n, q, run.schedule).back()}});
  }
  bounds.insert(bounds.end(), {{steps::extension, n * run.hops}, {steps::last_edges, n}});
  return bounds;
}

void paper_invariants(RunChecker& checker) {
  checker.after<RunFinished>(
      [](RunChecker& done, const RunFinished&) { check_heights(done.results, done.run); });
}

}  // namespace congest
