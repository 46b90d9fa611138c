#include "steps/blocker/blocker_set.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "steps/blocker/good_set.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/blocker/survey.hpp"

namespace congest {
namespace {

// Far more than a correct run needs: where a set is required, a draw fails with probability at
// most 7/8. Stopping lets the checks report a fault that would otherwise loop for ever.
constexpr Count most_draws = 1000;

/// Steps 9 to 14 of Algorithm 2.
/// @establishes{A.8}
Choice choose(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
              const Survey& survey, SetFinder find_set) {
  Choice choice;
  const NodeCount best = greatest(survey.phase_scores);
  choice.single_node_suffices = best.count >= least_single_score(survey.phase, survey.phase_paths);
  if (!choice.single_node_suffices || run.options.selection == Selection::set_first) {
    find_set(run, forest, covered, survey, choice);
  }
  choice.is_good_set = !choice.nodes.empty();
  if (!choice.is_good_set) choice.nodes = {best.node};
  return choice;
}

/// @implements{Algorithm 2}
/// @establishes{A.7} @establishes{3.10} @establishes{3.11} @establishes{3.13}
std::vector<NodeId> cover_all(Run& run, const Forest& forest, SetFinder find_set) {
  const Stopwatch watch(run.network);
  PartialCover cover = empty_cover(run.network, forest);
  while (select_blockers(run, forest, cover, find_set)) {
  }
  run.observer.show(BlockersFound{forest, cover.blockers, find_set == by_draws, watch.total()});
  return std::move(cover.blockers);
}

}  // namespace

void by_search(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
               const Survey& survey, Choice& choice) {
  const Count points =
      SampleSpace::points_of(survey.heavy_nodes.size(), sampling_bits(survey.phase));
  if (!is_worth_searching(points, choice.single_node_suffices)) return;
  choice.search = search_for_good_set(run, forest, covered, survey);
  choice.nodes = choice.search->good_set;
}

void by_draws(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
              const Survey& survey, Choice& choice) {
  const Count limit = choice.single_node_suffices ? set_first_draws : most_draws;
  while (choice.nodes.empty() && choice.draws.size() < limit) {
    choice.draws.push_back(draw_set(run, forest, covered, survey));
    if (choice.draws.back().good) choice.nodes = choice.draws.back().nodes;
  }
}

PartialCover empty_cover(const Network& network, const Forest& forest) {
  return {{}, at_every_place(network, forest, 0)};
}

/// @establishes{3.9} @establishes{A.12}
bool select_blockers(Run& run, const Forest& forest, PartialCover& cover, SetFinder find_set) {
  const Stopwatch watch(run.network);
  const auto survey = survey_paths(run, forest, cover.covered);
  if (!survey) return false;
  const Choice choice = choose(run, forest, cover.covered, *survey, find_set);

  const Stopwatch removal(run.network);
  remove_subtrees(run.network, forest, mark_members(run.network, choice.nodes),
                  MarkedRoot::keeps_its_tree, cover.covered);
  run.observer.show(SelectionMade{forest, cover.blockers, *survey, choice, cover.covered,
                                  removal.total(), watch.total()});

  std::vector<NodeId> blockers;
  std::ranges::set_union(cover.blockers, choice.nodes, std::back_inserter(blockers));
  cover.blockers = std::move(blockers);
  return true;
}

std::vector<NodeId> find_blockers(Run& run, const Forest& forest) {
  return cover_all(run, forest, by_search);
}

std::vector<NodeId> draw_blockers(Run& run, const Forest& forest) {
  return cover_all(run, forest, by_draws);
}

}  // namespace congest
