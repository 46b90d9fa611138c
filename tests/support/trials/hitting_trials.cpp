#include "support/trials/hitting_trials.hpp"

#include "algorithms/algorithms.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {

Trial draw_hitting_trial(Rng& rng, NodeId most_nodes) {
  Trial trial = draw_trial(rng, GraphKind::any, most_nodes);
  trial.options.algorithm = hitting_set_algorithm;
  if (rng.one_in(3)) trial.options.hops = rng.between(2, 9);
  return trial;
}

Trial draw_ring_against_first_z(Rng& rng) {
  const Hops hops = rng.between(2, 4);
  return {unit_ring(strided_order(rng.between(33, 70), hops == 2 ? 4 : 8)),
          {.algorithm = hitting_set_algorithm, .hops = hops}};
}

}  // namespace congest::test
