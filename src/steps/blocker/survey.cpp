#include "steps/blocker/survey.hpp"

#include <algorithm>
#include <utility>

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

struct Surveyor {
  Run& run;
  Network& network;
  const Forest& forest;
  const PerNode<PlaceValues>& covered;
  Survey survey;
  PerNode<bool> heavy;

  /// The stage stays 0 if no path is open.
  void find_stage() {
    survey.scores = count_scores(network, forest, open_leaves(network, forest, covered));
    const Count top_score = *maximum_of_all(network, run.tree, survey.scores);
    if (top_score > 0) survey.stage = level_of(top_score);
  }
  /// @establishes{3.2}
  void find_heavy_nodes() {
    heavy = network.locally([](NodeView, Count score, Count least) { return score >= least; },
                            survey.scores, least_of_level(survey.stage));
    survey.heavy_nodes = *broadcast_members(network, run.tree, heavy);
  }
  void mark_stage_paths() {
    survey.stage_leaves =
        leaves_with(network, forest, flag_marked_paths(network, forest, covered, heavy), 1);
  }
  void count_heavy_nodes() {
    survey.heavy_counts = count_marked_on_paths(network, forest, covered, heavy);
  }
  void find_phase() {
    const auto most =
        network.locally(local<most_on_own_paths>, survey.stage_leaves, survey.heavy_counts);
    survey.phase = level_of(*maximum_of_all(network, run.tree, most));
    survey.phase_leaves =
        leaves_with(network, forest, survey.heavy_counts, least_of_level(survey.phase));
  }
  /// Every node broadcasts how many of the paths end in it, and all add up.
  /// @implements{Algorithm 5} @establishes{3.5}
  void count_phase_paths() {
    const auto counts = broadcast_counts(
        network, run.tree, sum_of_places(network, survey.phase_leaves), network.per_node(true));
    for (const NodeCount& own : *counts) survey.phase_paths += own.count;
  }
  void score_within_phase() {
    const auto scores = count_scores(network, forest, survey.phase_leaves);
    survey.phase_scores = *broadcast_counts(network, run.tree, scores, heavy);
  }

  Round perform(void (Surveyor::*part)()) {
    const Stopwatch watch(network);
    (this->*part)();
    return watch.total();
  }
};

}  // namespace

std::optional<Survey> survey_paths(Run& run, const Forest& forest,
                                   const PerNode<PlaceValues>& covered) {
  Surveyor nodes{run, run.network, forest, covered};
  const Round scores = nodes.perform(&Surveyor::find_stage);
  if (nodes.survey.stage == 0) return std::nullopt;
  nodes.survey.rounds = {scores,
                         nodes.perform(&Surveyor::find_heavy_nodes),
                         nodes.perform(&Surveyor::mark_stage_paths),
                         nodes.perform(&Surveyor::count_heavy_nodes),
                         nodes.perform(&Surveyor::find_phase),
                         nodes.perform(&Surveyor::count_phase_paths),
                         nodes.perform(&Surveyor::score_within_phase)};
  return std::move(nodes.survey);
}

}  // namespace congest
