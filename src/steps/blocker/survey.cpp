#include "steps/blocker/survey.hpp"

#include <algorithm>

#include "steps/blocker/paths.hpp"

namespace congest {
namespace {

Count most_on_own_paths(NodeView, const PlaceValues& leaves, const PlaceValues& heavy_counts) {
  Count most = 0;
  for (std::size_t index = 0; index < leaves.size(); ++index) {
    if (leaves[index] != 0) most = std::max<Count>(most, heavy_counts[index]);
  }
  return most;
}

/// Before it, each leaf knows which of its paths are in P_ij. After it, all nodes know |P_ij|. It
/// is one broadcast of n items, so it takes at most 4D + n rounds.
/// @implements{Algorithm 5} @establishes{3.5}
Count count_phase_paths(Run& run, const PerNode<PlaceValues>& phase_leaves) {
  // @line{5, 1}: each node counts the paths of P_ij that end in it.
  const auto own = sum_of_places(run.network, phase_leaves);
  // @line{5, 2}: each node broadcasts its id and its count.
  const auto counts = broadcast_counts(run.network, run.tree, own, run.network.per_node(true));
  // @line{5, 3}: all nodes add the counts up.
  Count paths = 0;
  for (const NodeCount& each : *counts) paths += each.count;
  return paths;
}

}  // namespace

Survey score_nodes(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered) {
  const Stopwatch watch(run.network);
  Survey survey{count_scores(run.network, forest, open_leaves(run.network, forest, covered))};
  survey.thresholds = Thresholds(run.options);
  survey.rounds.scores = watch.total();
  return survey;
}

bool find_stage(Run& run, Survey& survey) {
  const Stopwatch watch(run.network);
  const Count top_score = *maximum_of_all(run.network, run.tree, survey.scores);
  survey.stage = survey.thresholds.level_of(top_score);
  survey.rounds.scores += watch.total();
  return top_score > 0;
}

/// @establishes{3.2}
void broadcast_heavy_nodes(Run& run, Survey& survey) {
  const Stopwatch watch(run.network);
  const auto is_heavy = [](NodeView, Count score, Count least) { return score >= least; };
  const Count least_score = survey.thresholds.least_of_level(survey.stage);
  const auto heavy = run.network.locally(is_heavy, survey.scores, least_score);
  survey.heavy_nodes = *broadcast_members(run.network, run.tree, heavy);
  survey.rounds.heavy_nodes = watch.total();
}

void mark_stage_paths(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
                      Survey& survey) {
  const Stopwatch watch(run.network);
  const auto heavy = mark_members(run.network, survey.heavy_nodes);
  const auto flags = flag_marked_paths(run.network, forest, covered, heavy);
  // @line{3, 9}: a leaf whose flag is set has a path of P_i.
  survey.stage_leaves = leaves_with(run.network, forest, flags, 1);
  survey.rounds.stage_paths = watch.total();
}

void find_phase(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
                Survey& survey) {
  Stopwatch watch(run.network);
  const auto heavy = mark_members(run.network, survey.heavy_nodes);
  survey.heavy_counts = count_marked_on_paths(run.network, forest, covered, heavy);
  survey.rounds.heavy_counts = watch.lap();

  const auto most =
      run.network.locally(local<most_on_own_paths>, survey.stage_leaves, survey.heavy_counts);
  survey.phase = survey.thresholds.level_of(*maximum_of_all(run.network, run.tree, most));
  survey.rounds.phase = watch.lap();
}

void mark_and_count_phase_paths(Run& run, const Forest& forest, Survey& survey) {
  const Stopwatch watch(run.network);
  // @line{4, 9}: a leaf whose count is at least (1 + ε)^(j−1) has a path of P_ij.
  const Count least_count = survey.thresholds.least_of_level(survey.phase);
  survey.phase_leaves = leaves_with(run.network, forest, survey.heavy_counts, least_count);
  survey.phase_paths = count_phase_paths(run, survey.phase_leaves);
  survey.rounds.phase_paths = watch.total();
}

void broadcast_phase_scores(Run& run, const Forest& forest, Survey& survey) {
  const Stopwatch watch(run.network);
  const auto scores = count_scores(run.network, forest, survey.phase_leaves);
  const auto heavy = mark_members(run.network, survey.heavy_nodes);
  survey.phase_scores = *broadcast_counts(run.network, run.tree, scores, heavy);
  survey.rounds.phase_scores = watch.total();
}

}  // namespace congest
