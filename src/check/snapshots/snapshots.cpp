#include "check/snapshots/snapshots.hpp"

#include <algorithm>

namespace congest::check {

LeaderTreeSnapshot snapshot_of(const Network& network, const LeaderTree& tree) {
  return {inspect(network, tree.nodes).to_vector(), tree.depth};
}

BroadcastSnapshot snapshot_of(const Network& network, const BroadcastDone& event) {
  BroadcastSnapshot snapshot{{}, event.delivered, true, event.rounds};
  snapshot.offered.reserve(event.delivered.size());
  const auto offered = inspect(network, event.offered);
  for (NodeId node = 0; node < offered.size(); ++node) {
    if (offered[node].size() != 1) snapshot.all_to_all = false;
    snapshot.offered.insert(snapshot.offered.end(), offered[node].begin(), offered[node].end());
  }
  return snapshot;
}

ForestSnapshot snapshot_of(const Network& network, const Forest& forest) {
  return {forest.roots, forest.height, forest.direction,
          inspect(network, forest.nodes).to_vector()};
}

ByPlace snapshot_of(const Network& network, const Trees& trees,
                    const PerNode<PlaceValues>& values) {
  ByPlace by_place(trees.places.size(), ~std::uint32_t{0});
  const auto by_node = inspect(network, values);
  for (NodeId node = 0; node < trees.nodes; ++node) {
    const auto places = trees.places_of(node);
    const PlaceValues& own = by_node[node];
    const std::size_t known = std::min(places.size(), own.size());
    for (std::size_t index = 0; index < known; ++index) by_place[places[index]] = own[index];
  }
  return by_place;
}

SelectionSnapshot snapshot_of(const Network& network, const Trees& trees,
                              const SelectionMade& event) {
  const Survey& survey = event.survey;
  const Choice& choice = event.choice;
  std::optional<SearchSnapshot> search;
  if (choice.search) {
    search = {inspect(network, choice.search->stage_cover.sums)[leader],
              inspect(network, choice.search->phase_cover.sums)[leader], choice.search->good_set};
  }
  return {.earlier = event.earlier,
          .scores = inspect(network, survey.scores).to_vector(),
          .stage = survey.stage,
          .heavy_nodes = survey.heavy_nodes,
          .stage_leaves = snapshot_of(network, trees, survey.stage_leaves),
          .heavy_counts = snapshot_of(network, trees, survey.heavy_counts),
          .phase = survey.phase,
          .phase_leaves = snapshot_of(network, trees, survey.phase_leaves),
          .phase_paths = survey.phase_paths,
          .phase_scores = survey.phase_scores,
          .search = std::move(search),
          .draws = choice.draws,
          .is_good_set = choice.is_good_set,
          .chosen = choice.nodes,
          .covered = snapshot_of(network, trees, event.covered)};
}

LabelsByNode snapshot_of(const Network& network, const PerNode<std::vector<Label>>& labels) {
  return inspect(network, labels).to_vector();
}

SelectionSummary summary_of(const SelectionMade& event, const BlockerConstants& constants) {
  const Survey& survey = event.survey;
  Phase step{survey.stage, survey.phase, survey.heavy_nodes.size(), survey.phase_paths};
  step.constants = constants;
  for (const NodeCount& score : survey.phase_scores) {
    step.best_score = std::max(step.best_score, score.count);
  }
  std::optional<SearchRounds> search;
  if (const auto& found = event.choice.search) {
    search = {found->stage_cover.rounds, found->phase_cover.rounds, found->rounds};
  }
  return {.pass = event.forest.roots.size() * Round{event.forest.height},
          .height = event.forest.height,
          .step = step,
          .one_node_suffices = event.choice.single_node_suffices,
          .survey = survey.rounds,
          .search = search,
          .draws = event.choice.draws.size(),
          .removal = event.removal_rounds,
          .rounds = event.rounds};
}

Columns columns_of(const Network& network, const PerNode<std::vector<Route>>& routes) {
  const auto column = [](NodeView, const std::vector<Route>& own) -> Columns::value_type {
    return own;
  };
  return Inspector::take(network, network.locally(column, routes));
}

}  // namespace congest::check
