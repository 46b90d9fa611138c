#include "support/trials/hitting_trials.hpp"

#include "algorithms/algorithms.hpp"
#include "algorithms/hitting_set/algorithm.hpp"
#include "algorithms/paper/paper.hpp"
#include "support/trials/instances.hpp"

namespace congest::test {
namespace {

Outcome drive_pipelined(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  return all_pairs_at(run, pipelined_heights(network.size(), options.hops));
}

WorstCase pipelined_worst_case(std::uint64_t nodes, const Options& options) {
  return worst_case_at(nodes, pipelined_heights(nodes, options.hops));
}

}  // namespace

constinit const Algorithm pipelined_hitting_set{"pipelined-hitting-set", drive_pipelined,
                                                all_pairs_bounds, pipelined_worst_case};

Trial draw_hitting_trial(Rng& rng, NodeId most_nodes) {
  Trial trial = draw_trial(rng, GraphKind::any, most_nodes);
  trial.options.algorithm = pipelined_hitting_set;
  if (rng.one_in(3)) trial.options.hops = rng.between(2, 9);
  return trial;
}

Trial draw_broadcast_trial(Rng& rng, NodeId most_nodes) {
  Trial trial = draw_hitting_trial(rng, most_nodes);
  trial.options.algorithm = hitting_set_algorithm;
  return trial;
}

Trial draw_ring_against_first_z(Rng& rng) {
  const Hops hops = rng.between(2, 4);
  return {unit_ring(strided_order(rng.between(33, 70), hops == 2 ? 4 : 8)),
          {.algorithm = pipelined_hitting_set, .hops = hops}};
}

}  // namespace congest::test
