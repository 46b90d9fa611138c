#include "support/trials/draw.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "graph/generators.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {

Trial draw_trial(Rng& rng, GraphKind kind, NodeId most_nodes) {
  Trial trial{draw_graph(rng, kind, most_nodes), {}};
  Options& options = trial.options;
  if (!rng.one_in(4)) {
    // A large h leaves nothing to block, so it is drawn less often.
    const bool any_height = kind == GraphKind::any && rng.one_in(4);
    options.hops = rng.between(1, any_height ? trial.graph.size() + 1 : 3);
  }
  if (rng.one_in(3)) options.schedule = Schedule::staged;
  if (rng.one_in(8)) options.selection = Selection::set_first;
  if (rng.one_in(4)) {
    options.algorithm = randomized_algorithm;
    options.seed = rng.below(1000);
  }
  return trial;
}

Ratio draw_constant(Rng& rng) {
  if (rng.one_in(50)) return {1, 1000};
  // With 1/15 and 1/31, the numerator of 1 + ε is a power of two, like the sampling probability.
  if (rng.one_in(2)) return {1, rng.among({12U, 13U, 15U, 16U, 20U, 31U, 100U})};
  const std::uint32_t numerator = rng.between(1, 50);
  return {numerator, rng.between(12 * numerator, 40 * numerator)};
}

void vary_constants(Options& options, Rng& rng) {
  if (rng.one_in(2)) return;
  options.epsilon = draw_constant(rng);
  options.delta = draw_constant(rng);
}

Trial draw_rival_trial(Rng& rng, const Algorithm& rival, NodeId most_nodes) {
  const GraphKind kind = rng.among({GraphKind::any, GraphKind::any, GraphKind::long_paths});
  Trial trial{fitted_to(rival, draw_graph(rng, kind, most_nodes)), {.algorithm = rival}};
  // Scaling runs once for each bit of the weights, so long ones come on few nodes.
  const auto is_long = [](const Edge& edge) { return edge.weight > ~std::uint32_t{0}; };
  if (most_nodes > 6 && std::ranges::any_of(trial.graph.edges(), is_long)) {
    return draw_rival_trial(rng, rival, rng.one_in(4) ? 6 : most_nodes);
  }
  if (!rng.one_in(4)) trial.options.hops = rng.between(1, 4);
  trial.options.seed = rng.below(1000);
  return trial;
}

Trial draw_wide_ring(Rng& rng) {
  const NodeId size = rng.between(66, 130);
  return {unit_ring(rng.one_in(4) ? rng.permutation(size) : strided_order(size, 32)),
          {.algorithm = rng.one_in(3) ? paper_algorithm : randomized_algorithm,
           .hops = rng.between(1, 3),
           .selection = Selection::set_first,
           .seed = rng.below(1000)}};
}

Graph with_sparse_ids(Graph graph, Rng& rng) {
  std::vector<std::string> names;
  Weight id = rng.below(2);
  const NodeId most_bits = rng.one_in(2) ? 3 : 200;
  for (NodeId node = 0; node < graph.size(); ++node) {
    names.push_back(id.digits());
    Weight gap = 1;
    for (NodeId bits = rng.below(most_bits); bits > 0; --bits) gap = gap + gap;
    id = id + gap;
  }
  graph.set_names(names);
  return graph;
}

}  // namespace congest::test
