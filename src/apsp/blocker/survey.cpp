#include "apsp/blocker/survey.hpp"

#include <algorithm>

#include "apsp/blocker/paths.hpp"

namespace congest {
namespace {

/// @establishes{3.2}
PerNode<bool> find_heavy_nodes(Run& run, Survey& survey) {
  auto heavy =
      run.network.locally([](NodeView, Count score, Count least) { return score >= least; },
                          survey.scores, least_of_level(survey.stage));
  survey.heavy_nodes = *broadcast_members(run.network, run.tree, heavy);
  return heavy;
}

Count most_on_own_paths(NodeView, const PlaceValues& leaves, const PlaceValues& heavy_counts) {
  Count most = 0;
  for (std::size_t index = 0; index < leaves.size(); ++index) {
    if (leaves[index] != 0) most = std::max<Count>(most, heavy_counts[index]);
  }
  return most;
}

/// Every node broadcasts how many of the paths end in it, and all add up.
/// @implements{Algorithm 5} @establishes{3.5}
Count count_paths(Run& run, const PerNode<PlaceValues>& leaves) {
  const auto counts = broadcast_counts(run.network, run.tree, sum_of_places(run.network, leaves),
                                       run.network.per_node(true));
  Count paths = 0;
  for (const NodeCount& own : *counts) paths += own.count;
  return paths;
}

}  // namespace

std::optional<Survey> survey_paths(Run& run, const Forest& forest,
                                   const PerNode<PlaceValues>& covered) {
  Network& network = run.network;
  Stopwatch watch(network);
  Survey survey;

  survey.scores = count_scores(network, forest, open_leaves(network, forest, covered));
  const Count top_score = *maximum_of_all(network, run.tree, survey.scores);
  if (top_score == 0) return std::nullopt;
  survey.stage = level_of(top_score);
  survey.rounds.scores = watch.lap();

  const auto heavy = find_heavy_nodes(run, survey);
  survey.rounds.heavy_nodes = watch.lap();
  survey.stage_leaves =
      leaves_with(network, forest, flag_marked_paths(network, forest, covered, heavy), 1);
  survey.rounds.stage_paths = watch.lap();

  survey.heavy_counts = count_marked_on_paths(network, forest, covered, heavy);
  survey.rounds.heavy_counts = watch.lap();
  const auto most =
      network.locally(local<most_on_own_paths>, survey.stage_leaves, survey.heavy_counts);
  survey.phase = level_of(*maximum_of_all(network, run.tree, most));
  survey.rounds.phase = watch.lap();

  survey.phase_leaves =
      leaves_with(network, forest, survey.heavy_counts, least_of_level(survey.phase));
  survey.phase_paths = count_paths(run, survey.phase_leaves);
  survey.rounds.phase_paths = watch.lap();

  const auto phase_scores = count_scores(network, forest, survey.phase_leaves);
  survey.phase_scores = *broadcast_counts(network, run.tree, phase_scores, heavy);
  survey.rounds.phase_scores = watch.lap();
  return survey;
}

}  // namespace congest
