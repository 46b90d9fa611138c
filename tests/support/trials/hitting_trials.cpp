#include "support/trials/hitting_trials.hpp"

#include "algorithms/algorithms.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {

Trial draw_hitting_trial(Dice& dice, NodeId most_nodes) {
  Trial trial = draw_trial(dice, Terrain::any, most_nodes);
  trial.options.algorithm = hitting_set_algorithm;
  if (dice.one_in(3)) trial.options.hops = dice.between(2, 9);
  return trial;
}

Trial draw_ring_against_first_z(Dice& dice) {
  const Hops hops = dice.between(2, 4);
  return {unit_ring(strided_order(dice.between(33, 70), hops == 2 ? 4 : 8)),
          {.algorithm = hitting_set_algorithm, .hops = hops}};
}

}  // namespace congest::test
