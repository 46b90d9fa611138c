#include "apsp/blocker/blocker_set.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "apsp/blocker/good_set.hpp"
#include "apsp/blocker/paths.hpp"
#include "apsp/blocker/survey.hpp"

namespace congest {
namespace {

// Far more than a correct run needs: where a set is required, a draw fails with probability at
// most 7/8. Stopping lets the checks report a fault that would otherwise loop for ever.
constexpr Count most_draws = 1000;

/// Steps 9 to 14 of Algorithm 2, or with Algorithm 7 in place of the last three.
/// @establishes{A.8}
Choice choose(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
              const Survey& survey) {
  Choice choice;
  const NodeCount best = greatest(survey.phase_scores);
  choice.single_node_suffices = best.count >= least_single_score(survey.phase, survey.phase_paths);
  const bool must = !choice.single_node_suffices;
  const bool may = run.options.selection == Selection::set_first;
  const Count points =
      SampleSpace::points_of(survey.heavy_nodes.size(), sampling_bits(survey.phase));

  if (run.randomized && (must || may)) {
    const Count limit = must ? most_draws : set_first_draws;
    while (choice.nodes.empty() && choice.draws.size() < limit) {
      choice.draws.push_back(draw_set(run, forest, covered, survey));
      if (choice.draws.back().good) choice.nodes = choice.draws.back().nodes;
    }
  } else if (must || (may && points <= set_first_points)) {
    choice.search = search_for_good_set(run, forest, covered, survey);
    choice.nodes = choice.search->good_set;
  }
  choice.is_good_set = !choice.nodes.empty();
  if (!choice.is_good_set) choice.nodes = {best.node};
  return choice;
}

}  // namespace

PartialCover empty_cover(const Network& network, const Forest& forest) {
  return {{}, at_every_place(network, forest, 0)};
}

/// @establishes{3.9} @establishes{A.12}
bool select_blockers(Run& run, const Forest& forest, PartialCover& cover) {
  Stopwatch watch(run.network);
  const auto survey = survey_paths(run, forest, cover.covered);
  if (!survey) return false;
  const Choice choice = choose(run, forest, cover.covered, *survey);
  watch.lap();

  remove_subtrees(run.network, forest, mark_members(run.network, choice.nodes),
                  MarkedRoot::keeps_its_tree, cover.covered);
  run.observer.on_selection(
      {forest, cover.blockers, *survey, choice, cover.covered, watch.lap(), watch.total()});

  std::vector<NodeId> blockers;
  std::ranges::set_union(cover.blockers, choice.nodes, std::back_inserter(blockers));
  cover.blockers = std::move(blockers);
  return true;
}

/// @implements{Algorithm 2}
/// @establishes{A.7} @establishes{3.10} @establishes{3.11} @establishes{3.13}
std::vector<NodeId> find_blockers(Run& run, const Forest& forest) {
  const Stopwatch watch(run.network);
  PartialCover cover = empty_cover(run.network, forest);
  while (select_blockers(run, forest, cover)) {
  }
  run.observer.on_blockers({forest, cover.blockers, run.randomized, watch.total()});
  return std::move(cover.blockers);
}

}  // namespace congest
