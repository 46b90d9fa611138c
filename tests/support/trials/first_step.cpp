#include "support/trials/first_step.hpp"

#include "steps/blocker/blocker_set.hpp"
#include "steps/csssp/csssp.hpp"
#include "support/trials/rig.hpp"

namespace congest::test {

FirstStep first_step(const Trial& trial, std::string_view only) {
  FirstStep step;
  const auto select = [&](Rig& rig) {
    const Forest forest =
        build_csssp(rig.run, all_nodes(rig.network), *rig.options.hops, Direction::out);
    PartialCover cover = empty_cover(rig.network, forest);
    select_blockers(rig.run, forest, cover, rig.draws() ? by_draws : by_search);
    step.blockers = cover.blockers;
  };
  step.findings = run_checked(trial.graph, trial.options, select, only);
  return step;
}

Graph irregular_graph(Rng rng, NodeId size) {
  std::vector<Edge> arcs;
  for (NodeId node = 0; node < size; ++node) {
    arcs.push_back({(node + 1) % size, node, 1});
    const NodeId more = rng.one_in(25) ? 0 : rng.between(12, 13);
    for (NodeId arc = 0; arc < more; ++arc) {
      arcs.push_back({(node + 2 + (arc * (size / 14)) + rng.below(size / 14)) % size, node, 1});
    }
  }
  return {size, Orientation::directed, arcs};
}

}  // namespace congest::test
