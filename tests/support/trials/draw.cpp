#include "support/trials/draw.hpp"

#include <algorithm>

#include "graph/generators.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {

Trial draw_trial(Dice& dice, Terrain terrain, NodeId most_nodes) {
  Trial trial{draw_graph(dice, terrain, most_nodes), {}};
  Options& options = trial.options;
  if (!dice.one_in(4)) {
    // A large h leaves nothing to block, so it is drawn less often.
    const bool any_height = terrain == Terrain::any && dice.one_in(4);
    options.hops = dice.between(1, any_height ? trial.graph.size() + 1 : 3);
  }
  if (dice.one_in(3)) options.schedule = Schedule::staged;
  if (dice.one_in(8)) options.selection = Selection::set_first;
  if (dice.one_in(4)) {
    options.algorithm = randomized_algorithm;
    options.seed = dice.below(1000);
  }
  return trial;
}

Trial draw_rival_trial(Dice& dice, const Algorithm& rival, NodeId most_nodes) {
  const Terrain terrain = dice.among({Terrain::any, Terrain::any, Terrain::long_paths});
  Trial trial{fitted_to(rival, draw_graph(dice, terrain, most_nodes)), {.algorithm = rival}};
  // Scaling runs once for each bit of the weights, so long ones come on few nodes.
  const auto is_long = [](const Edge& edge) { return edge.weight > ~std::uint32_t{0}; };
  if (most_nodes > 6 && std::ranges::any_of(trial.graph.edges(), is_long)) {
    return draw_rival_trial(dice, rival, dice.one_in(4) ? 6 : most_nodes);
  }
  if (!dice.one_in(4)) trial.options.hops = dice.between(1, 4);
  trial.options.seed = dice.below(1000);
  return trial;
}

Trial draw_wide_ring(Dice& dice) {
  const NodeId size = dice.between(66, 130);
  return {unit_ring(dice.one_in(4) ? dice.permutation(size) : strided_order(size, 32)),
          {.algorithm = dice.one_in(3) ? paper_algorithm : randomized_algorithm,
           .hops = dice.between(1, 3),
           .selection = Selection::set_first,
           .seed = dice.below(1000)}};
}

}  // namespace congest::test
