#include "steps/blocker/blocker_set.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "congest/words.hpp"
#include "steps/blocker/good_set.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/blocker/survey.hpp"

namespace congest {
namespace {

// How a good set is found, which is all that tells Algorithm 2 from Algorithm 2′.
enum class GoodSets : bool { drawn, searched };

// Far more than a correct run needs: where a set is required, a draw fails with probability at
// most 7/8. Stopping lets the checks report a fault that would otherwise loop for ever.
constexpr Count most_draws = 1000;

/// @establishes{A.8}
bool one_node_suffices(const Survey& survey) {
  return greatest(survey.phase_scores).count >=
         survey.thresholds.least_single_score(survey.phase, survey.phase_paths);
}

void take_best_node(const Survey& survey, Choice& choice) {
  choice.nodes = {greatest(survey.phase_scores).node};
}

void take_set(const std::vector<NodeId>& good_set, Choice& choice) {
  choice.nodes = good_set;
  choice.is_good_set = !good_set.empty();
}

Count points_of(const Survey& survey) {
  return SampleSpace::points_of(survey.heavy_nodes.size(),
                                survey.thresholds.sampling_bits(survey.phase));
}

bool may_search(const Survey& survey, const Choice& choice) {
  return is_worth_searching(points_of(survey), choice.single_node_suffices);
}

// The leader announces a point in one word. With a small δ on few nodes it may not fit, but then a
// single node suffices; see proofs-notes/words.md.
bool may_draw_again(const Network& network, const Survey& survey, const Choice& choice) {
  const Count limit = choice.single_node_suffices ? set_first_draws : most_draws;
  const bool point_fits =
      bit_length(points_of(survey) - 1) <= detail::word_limit_bits(network.size() - 1, 0);
  return point_fits && choice.nodes.empty() && choice.draws.size() < limit;
}

void add_blockers(const std::vector<NodeId>& nodes, PartialCover& cover) {
  std::vector<NodeId> blockers;
  std::ranges::set_union(cover.blockers, nodes, std::back_inserter(blockers));
  cover.blockers = std::move(blockers);
}

// Shows the observer each selection step, with the rounds that it took.
class SelectionReports {
 public:
  SelectionReports(const Run& run, const Forest& forest)
      : run_(run), forest_(forest), watch_(run.network) {}

  void choice_made() { rounds_before_removal_ = watch_.total(); }
  void step_done(const Survey& survey, const Choice& choice, const PartialCover& cover) {
    const Round rounds = watch_.lap();
    const auto set_of_point = [space = sample_space_of(survey)](Count point) {
      return space.ranks_in(point);
    };
    run_.observer.show(SelectionMade{forest_, earlier_, survey, choice, cover.covered,
                                     rounds - rounds_before_removal_, rounds, set_of_point});
    earlier_ = cover.blockers;
  }

 private:
  const Run& run_;
  const Forest& forest_;
  Stopwatch watch_;
  Round rounds_before_removal_ = 0;
  std::vector<NodeId> earlier_;
};

/// Before it, each node knows its places in the trees of `forest`. After it, all nodes know a set Q
/// that has a node on every path of h hops in those trees.
///
/// A path is open until a node of Q is on it, and a node's score is the number of open paths that
/// it is on. Each turn of the loop is a selection step. It looks at the nodes of nearly the top
/// score, and adds the best of them to Q, or a good set of them if no single node covers enough.
/// There are O(log³ n) steps of O(|S|h + n + M) rounds each, where M is the size of the sample
/// space.
/// @implements{Algorithm 2} @establishes{3.9} @establishes{A.12}
/// @establishes{A.7} @establishes{3.10} @establishes{3.11} @establishes{3.13}
std::vector<NodeId> cover_all_paths(Run& run, const Forest& forest, GoodSets good_sets) {
  SelectionReports reports(run, forest);
  PartialCover cover = empty_cover(run.network, forest);

  // @line{2, 1}: each node learns its score. A root is not on its own paths (erratum E1).
  Survey survey = score_nodes(run, forest, cover.covered);
  // @line{2, 2}: the stages i, down to 1 (erratum E10). The nodes go straight to the stage of the
  // top score, so that an empty stage costs nothing.
  while (find_stage(run, survey)) {
    // @line{2, 3}: all nodes hear V_i, the nodes whose scores are near the top.
    broadcast_heavy_nodes(run, survey);
    // @line{2, 4}: the leaves learn P_i, the open paths that have a node of V_i.
    mark_stage_paths(run, forest, cover.covered, survey);
    // @line{2, 5-6}: the phases j. The nodes go straight to the greatest j for which a path of P_i
    // has (1 + ε)^(j−1) nodes of V_i. Algorithm 4 counts those nodes.
    find_phase(run, forest, cover.covered, survey);
    // @line{2, 7}: the leaves learn P_ij, the paths with that many nodes, and all learn |P_ij|.
    mark_and_count_phase_paths(run, forest, survey);
    // @line{2, 8}: all nodes hear how many paths of P_ij each node of V_i is on.
    broadcast_phase_scores(run, forest, survey);

    // @line{2, 9}: does one node cover enough of P_ij? Here δ is rounded down (erratum E4).
    Choice choice{.single_node_suffices = one_node_suffices(survey)};
    if (choice.single_node_suffices && run.options.selection == Selection::paper) {
      // @line{2, 10}: take the node with the greatest score, and among those the smallest id.
      take_best_node(survey, choice);
    } else if (good_sets == GoodSets::drawn) {
      // @line{2, 11}: otherwise take a set of nodes.
      while (may_draw_again(run.network, survey, choice)) {
        // @line{2, 12-14}: draw a set A, tell all nodes, and try again unless it is good. Drawing
        // and judging need messages (erratum E8); draw_set() has the three lines.
        const Draw& draw = choice.draws.emplace_back(draw_set(run, forest, cover.covered, survey));
        if (draw.good) take_set(draw.nodes, choice);
      }
    } else if (may_search(survey, choice)) {
      // Algorithm 2′ has Algorithm 7 in place of lines 12 to 14.
      choice.search = search_for_good_set(run, forest, cover.covered, survey);
      take_set(choice.search->good_set, choice);
    }
    // Selection::set_first looks for a set where none need exist, and then falls back on line 10.
    if (choice.nodes.empty()) take_best_node(survey, choice);
    add_blockers(choice.nodes, cover);
    reports.choice_made();

    // @line{2, 15}: the paths through the new blockers are covered. A blocker's own tree stays
    // (erratum E1).
    remove_subtrees(run.network, forest, mark_members(run.network, choice.nodes),
                    MarkedRoot::keeps_its_tree, cover.covered);
    reports.step_done(survey, choice, cover);

    // @line{2, 16}: score the nodes again. The next turn of the loop rebuilds V_i and P_i.
    survey = {};  // This frees its memory first.
    survey = score_nodes(run, forest, cover.covered);
  }
  return std::move(cover.blockers);
}

std::vector<NodeId> cover_and_report(Run& run, const Forest& forest, GoodSets good_sets) {
  const Stopwatch watch(run.network);
  auto blockers = cover_all_paths(run, forest, good_sets);
  run.observer.show(BlockersFound{forest, blockers, good_sets == GoodSets::drawn, watch.total()});
  return blockers;
}

}  // namespace

PartialCover empty_cover(const Network& network, const Forest& forest) {
  return {{}, at_every_place(network, forest, 0)};
}

std::vector<NodeId> find_blockers(Run& run, const Forest& forest) {
  return cover_and_report(run, forest, GoodSets::searched);
}

std::vector<NodeId> draw_blockers(Run& run, const Forest& forest) {
  return cover_and_report(run, forest, GoodSets::drawn);
}

}  // namespace congest
