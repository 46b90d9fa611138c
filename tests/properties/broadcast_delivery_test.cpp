// The invariants of our broadcast delivery, in whole runs and by itself.

#include "steps/delivery/broadcast_delivery.hpp"

#include <gtest/gtest.h>

#include <vector>

#include "properties/for_all.hpp"
#include "support/trials/hitting_trials.hpp"
#include "support/trials/rig.hpp"

namespace congest::test {
namespace {

/// @tests{broadcast-labels} @tests{broadcast-rounds}
TEST(BroadcastDelivery, KeepsItsInvariantsAndTheClosedFormOfHittingSetOnAnyGraph) {
  expect_statements<Trial>({{"broadcast-labels", 300}, {"broadcast-rounds", 300}}, 600,
                           [](Rng& rng) { return draw_broadcast_trial(rng, 24); });
}

// A quarter of the labels say "no path". The others are small enough for a word of any network.
std::vector<Label> draw_labels(Rng& rng, std::size_t blockers) {
  std::vector<Label> labels(blockers);
  for (Label& label : labels) {
    if (!rng.one_in(4)) label = {rng.below(16), static_cast<Hops>(rng.below(16))};
  }
  return labels;
}

/// @tests{broadcast-labels} @tests{broadcast-rounds}
TEST(BroadcastDelivery, CarriesAnyLabelsToAnyBlockers) {
  const auto draw = [](Rng& rng) {
    return Trial{draw_graph(rng, GraphKind::any, 24), {.seed = rng.word()}};
  };
  PremiseCounts premises;
  for_all<Trial>(300, draw, [&premises](const Trial& trial) {
    Rng rng(trial.options.seed);
    const Graph graph = split_into_components(trial.graph).front().graph;
    std::vector<NodeId> blockers;
    for (NodeId node = 0; node < graph.size(); ++node) {
      if (rng.one_in(3) || (blockers.empty() && node + 1 == graph.size())) blockers.push_back(node);
    }
    std::vector<std::vector<Label>> labels(graph.size());
    for (auto& own : labels) own = draw_labels(rng, blockers.size());
    return premises.add(run_checked(graph, trial.options, [&](Rig& rig) {
      broadcast_to_blockers(rig.run, blockers, rig.deal(labels));
    }));
  });
  premises.expect({{"broadcast-labels", 300}, {"broadcast-rounds", 300}});
}

}  // namespace
}  // namespace congest::test
