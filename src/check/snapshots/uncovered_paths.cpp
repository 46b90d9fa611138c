#include "check/snapshots/uncovered_paths.hpp"

#include <algorithm>

namespace congest::check {

UncoveredPaths::UncoveredPaths(const Trees& trees, const std::vector<NodeId>& blockers,
                               const BlockerConstants& constants)
    : covered(trees.at_or_below(blockers, false)),
      heavy_counts(covered.size()),
      step{.constants = constants} {
  for (PlaceId id = 0; id < covered.size(); ++id) {
    if (covered[id] == 0 && trees.ends_path(id)) leaves.push_back(id);
  }
  const auto scores_from = [&](Count least) {
    return trees.node_sums(trees.subtree_sums(leaves_with(least)), 1);
  };
  scores = scores_from(0);
  if (leaves.empty()) return;

  top_score = std::ranges::max(scores);
  step.stage = exponent_above(constants, top_score);
  const Count least_score = ceil_of_growth(constants, step.stage - 1);
  for (PlaceId id = 0; id < covered.size(); ++id) {
    const TreePlace& place = trees.places[id];
    if (covered[id] != 0 || place.depth == 0) continue;
    heavy_counts[id] = heavy_counts[place.parent] + (scores[place.node] >= least_score ? 1 : 0);
  }

  Count most = 0;
  for (const PlaceId leaf : leaves) most = std::max<Count>(most, heavy_counts[leaf]);
  step.phase = exponent_above(constants, most);
  least_in_phase = ceil_of_growth(constants, step.phase - 1);
  step.phase_paths = std::ranges::count_if(
      leaves, [&](PlaceId leaf) { return heavy_counts[leaf] >= least_in_phase; });

  const auto within_phase = scores_from(least_in_phase);
  for (NodeId node = 0; node < trees.nodes; ++node) {
    if (scores[node] < least_score) continue;
    heavy_nodes.push_back(node);
    phase_scores.push_back({node, within_phase[node]});
    if (within_phase[node] > step.best_score) {
      step.best_score = within_phase[node];
      best_node = node;
    }
  }
  step.heavy_nodes = heavy_nodes.size();
}

PathSystem UncoveredPaths::as_system(const Trees& trees) const {
  PathSystem system{trees.nodes};
  for (PlaceId id : leaves) {
    auto& path = system.paths.emplace_back();
    path.reserve(trees.height);
    for (; trees.places[id].depth > 0; id = trees.places[id].parent)
      path.push_back(trees.places[id].node);
  }
  return system;
}

ByPlace UncoveredPaths::leaves_with(Count least) const {
  ByPlace marks(covered.size());
  for (const PlaceId leaf : leaves) marks[leaf] = heavy_counts[leaf] >= least ? 1 : 0;
  return marks;
}

}  // namespace congest::check
