#include "algorithms/arkp18/arkp18.hpp"
#include "apsp/run.hpp"
#include "check/round_bounds.hpp"
#include "graph/integer_roots.hpp"
#include "steps/names.hpp"

namespace congest {

std::vector<StepBound> arkp18_bounds(const RunSummary& run) {
  const Scale scale = run.scale;
  const Count n = scale.nodes;
  const Count h = run.hops_asked ? *run.hops_asked : ceil_sqrt(n);
  const Count q = run.landmarks.blockers.size();
  return {{steps::leader_tree, check::bound::leader_tree(scale)},
          {steps::trees, check::bound::csssp(n, h)},
          {steps::blockers, (n * h) + (2 * scale.depth * (q + 1)) + (2 * q * (n + h))},
          {onward_step, q * (n - 1)},
          {steps::between, check::bound::broadcast(scale, q * n)},
          {steps::last_edges, n}};
}

}  // namespace congest
