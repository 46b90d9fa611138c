#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <iterator>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

void require_kept(CheckResults& results, const std::vector<NodeId>& blockers,
                  const CoverHistory& history) {
  if (std::ranges::adjacent_find(blockers, std::greater_equal<>()) != blockers.end()) {
    results.fail("A.7", {}, "the blockers are not in increasing order");
  }
  for (const NodeId node : history.blockers) {
    if (!std::ranges::binary_search(blockers, node))
      results.fail("A.7", {node}, "a chosen blocker has been dropped");
  }
}

Coverage gain_of(const Trees& trees, const UncoveredPaths& open,
                 const std::vector<NodeId>& chosen) {
  const ByPlace hit = trees.at_or_below(chosen, false);
  Coverage gain{chosen.size()};
  for (const PlaceId leaf : open.leaves) {
    if (hit[leaf] == 0) continue;
    if (open.heavy_counts[leaf] >= 1) ++gain.stage;
    if (open.heavy_counts[leaf] >= open.least_in_phase) ++gain.phase;
  }
  return gain;
}

// What the search or the draws came up with, which has been checked; else nothing.
std::vector<NodeId> set_found(const SelectionSnapshot& selection) {
  if (selection.search) return selection.search->good_set;
  if (selection.draws.empty() || !selection.draws.back().good) return {};
  return selection.draws.back().nodes;
}

void require_due_choice(CheckResults& results, const UncoveredPaths& open,
                        const SelectionSnapshot& selection, const CoverHistory& history) {
  const Phase& step = open.step;
  if (history.last &&
      std::pair(step.stage, step.phase) > std::pair(history.last->stage, history.last->phase)) {
    results.fail("3.9", {},
                 fmt::format("stage {} and phase {} come after stage {} and phase {}", step.stage,
                             step.phase, history.last->stage, history.last->phase));
  }
  const auto set = set_found(selection);
  if (selection.is_good_set == set.empty() || (!set.empty() && selection.chosen != set)) {
    results.fail("3.9", selection.chosen,
                 "the step does not take just the good set that was found");
  }
  if (set.empty() && selection.chosen != std::vector{open.best_node}) {
    results.fail("3.9", selection.chosen,
                 fmt::format("the best single node is {}", results.name(open.best_node)));
  }
}

}  // namespace

constexpr StatementText lemma_a_12{
    {"Lemma", "A.12", "rounds of a selection step"},
    "A step takes at most 5T + 16D + 3n rounds, and T + 7D + n more for each draw, or the rounds "
    "of Lemma 3.12 for a search. Each draw is a point of the sample space and is judged rightly, "
    "and the first good one is the last.",
    "A selection step.",
    "It bounds one step by the draws made, where the paper bounds a phase in expectation. It "
    "counts the broadcasts (erratum E9), and the waves that share and judge a draw (erratum E8)."};

/// @checks{A.12}
void check_draws(CheckResults& results, const Sampling& sampling, const std::vector<Draw>& draws) {
  const GoodSetTest test(sampling.step());
  const Count points = sampling.step().points();
  for (const Draw& draw : draws) {
    if (draw.point >= points || draw.nodes != sampling.set_of(draw.point)) {
      results.fail("A.12", {},
                   fmt::format("the set drawn is not that of point {} of {}", draw.point, points));
    }
    const Coverage truth = sampling.coverage_of(draw.point);
    results.equal("A.12", draw.stage_cover, truth.stage, "the count of P_i that a draw covers");
    results.equal("A.12", draw.phase_cover, truth.phase, "the count of P_ij that a draw covers");
    if (draw.good != test.good(truth)) {
      results.fail(
          "A.12", {},
          fmt::format("point {} is wrongly judged {}", draw.point, draw.good ? "good" : "bad"));
    }
    if (draw.good && &draw != &draws.back())
      results.fail("A.12", {}, "drawing goes on after a good point");
  }
}

constexpr StatementText lemma_a_7{
    {"Lemma", "A.7", "the blockers cover every path"},
    "Every path of the collection has a blocker on it, and no chosen node is dropped again.",
    "A path of a collection whose blocker set is finished.",
    "The root is not on its paths, so it cannot cover them (erratum E1)."};

constexpr StatementText lemma_3_9{
    {"Lemma", "3.9", "few selection steps"},
    "A step takes the best single node or a good set, and covers more than δ_j³/(1 + ε) of P_ij. "
    "The pair (i, j) never rises. So P paths take at most C · L(P) · L(h) · ⌈log₂(P + 1)⌉ steps, "
    "where C = ⌈8(1 + ε)/δ³⌉ is 14976 by default. A randomized step gives up after 1,000 bad "
    "draws, which has a probability below 10^−57 and counts as a violation.",
    "A selection step.",
    "The bound has its constants, with δ_j > δ/2 for δ."};

/// @checks{3.9} @checks{A.7}
void check_choice(CheckResults& results, const Trees& trees, const UncoveredPaths& open,
                  const SelectionSnapshot& selection, CoverHistory& history) {
  require_kept(results, selection.earlier, history);
  results.independently([&] { require_due_choice(results, open, selection, history); });
  const Phase& step = open.step;
  const Coverage gain = gain_of(trees, open, selection.chosen);
  // The best node lies on a path of P_ij in any case.
  results.at_least("3.9", gain.phase,
                   enough_for_one_node(step.constants, step.phase, step.phase_paths),
                   {.unit = "paths", .of = "of P_ij in one step", .trivial_bound = 1});
  results.reach("3.9");
  check_yield(results, gain, open.top_score, step.constants);

  history.last = step;
  history.blockers.clear();
  std::ranges::set_union(selection.earlier, selection.chosen, std::back_inserter(history.blockers));
}

constexpr StatementText lemma_3_10{
    {"Lemma", "3.10", "few blockers"},
    "Each step covers, per node that it adds, at least a share γ = 1 − 3δ − ε of the top score, "
    "which is 2/3 by default. So P paths get at most (n/γh)(1 + ln P) blockers, which is checked "
    "as |Q| ≤ n(1 + εL(P))/γh.",
    "A finished blocker set of a collection with a path.",
    "The bound has its constants, and single nodes are charged as sets are."};

/// @checks{3.10}
void check_yield(CheckResults& results, const Coverage& gain, Count top_score,
                 const BlockerConstants& constants) {
  const Count least = enough_for_new_blockers(constants, gain.size, top_score);
  results.keep_measure("3.10", {gain.stage, least, "paths", true}, "covered in one step", 1);
  if (gain.stage >= least) return;
  results.fail("3.10", {},
               fmt::format("{} new blockers cover only {} paths, where the top score is {}",
                           gain.size, gain.stage, top_score));
}

/// @checks{A.12}
void check_selection_rounds(CheckResults& results, Scale scale, const SelectionSummary& summary,
                            CoverHistory& history) {
  Round most =
      bound::selection(scale, summary.pass) + (summary.draws * bound::draw(scale, summary.pass));
  if (summary.search) most += bound::search(scale, summary.pass, summary.step.points());
  results.at_most("A.12", summary.rounds, most);
  results.reach("A.12");
  ++history.steps;
  history.allowance += most;
}

void refuse_open_path(CheckResults& results, Claim claim, const Trees& trees, PlaceId leaf) {
  const bool outward = trees.direction == Direction::out;
  std::string path = results.name(trees.places[leaf].node);
  for (PlaceId id = trees.places[leaf].parent; id != no_place; id = trees.places[id].parent) {
    path.insert(0, results.name(trees.places[id].node) + (outward ? " -> " : " <- "));
  }
  results.fail(
      claim, {trees.root_of(leaf), trees.places[leaf].node},
      fmt::format("{} misses the path {} in the tree of {}, which has no blocker below "
                  "the root",
                  outward ? "Q (Step 2)" : "Q′ (Step 6)", path, results.name(trees.root_of(leaf))));
}

/// @checks{A.7}
Count check_cover(CheckResults& results, const Trees& trees, const std::vector<NodeId>& blockers,
                  const CoverHistory& history) {
  require_kept(results, blockers, history);
  if (!blockers.empty() && blockers.back() >= trees.nodes)
    results.fail("A.7", {}, "a blocker is no node");
  const ByPlace covered = trees.at_or_below(blockers, false);
  Count paths = 0;
  for (PlaceId id = 0; id < covered.size(); ++id) {
    if (!trees.ends_path(id)) continue;
    ++paths;
    if (covered[id] != 0) continue;
    refuse_open_path(results, "A.7", trees, id);
  }
  results.reach("A.7", paths);
  return paths;
}

/// @checks{3.9} @checks{3.10}
void check_blockers(CheckResults& results, const Trees& trees, const std::vector<NodeId>& blockers,
                    const CoverHistory& history, const BlockerConstants& constants) {
  const Count paths = check_cover(results, trees, blockers, history);
  if (paths == 0) {
    results.equal("3.10", blockers.size(), 0, "with no path to cover, the number of blockers");
    return;
  }
  const bool first = trees.direction == Direction::out;
  // Each step adds a node, so there are at most n of them in any case.
  results.at_most(
      "3.9", history.steps, most_selection_steps(constants, paths, trees.height),
      {.unit = "steps", .of = first ? "for Q" : "for Q′", .trivial_bound = trees.nodes});
  results.at_most(
      "3.10", blockers.size(), most_greedy_blockers(constants, trees.nodes, paths, trees.height),
      {.unit = "blockers", .of = first ? "in Q" : "in Q′", .trivial_bound = trees.nodes});
  results.reach("3.10");
}

constexpr StatementText lemma_3_11{
    {"Lemma", "3.11", "rounds of the randomized blocker set"},
    "With s steps and d draws, Algorithm 2 takes at most s(5T + 16D + 3n) + d(T + 7D + n) + T + "
    "2D rounds.",
    "A run of Algorithm 2 with at least one step.",
    "It bounds the rounds by the draws made, of which a step that needs a set makes at most 8 in "
    "expectation. It counts the broadcasts (erratum E9)."};

constexpr StatementText corollary_3_13{
    {"Corollary", "3.13", "rounds of the deterministic blocker set"},
    "With s steps, Algorithm 2′ takes at most s(5T + 16D + 3n) + T + 2D rounds, and T + 6D + 2M "
    "+ n more for each search of M points.",
    "A run of Algorithm 2′ with at least one step.",
    "It counts the broadcasts (erratum E9) and the points (erratum E4)."};

/// @checks{3.11} @checks{3.13}
Round check_blocker_rounds(CheckResults& results, Scale scale, Round pass,
                           const CoverHistory& history, bool sets_drawn, Round rounds) {
  const Claim claim = sets_drawn ? Claim("3.11") : Claim("3.13");
  const Round most = history.allowance + bound::scores(scale, pass);
  // A run without a step meets its bound exactly, which would hide how the others fare.
  if (history.steps > 0 || rounds > most) results.at_most(claim, rounds, most);
  if (history.steps > 0) results.reach(claim);
  return most;
}

StatementGroup blocker_set_statements() {
  return {"blocker set",
          "proofs-notes/blocker-set.md",
          {lemma_a_7, lemma_3_9, lemma_3_10, lemma_a_12, lemma_3_11, corollary_3_13}};
}

}  // namespace congest::check
