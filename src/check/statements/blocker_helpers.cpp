#include <fmt/format.h>

#include <algorithm>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

constexpr StatementText lemma_3_2{
    {"Lemma", "3.2", "the heavy nodes"},
    "After at most T + 2D rounds each node knows its score, the number of open paths that it is "
    "on, and the stage i = L(top score). After at most 4D + n more, all know V_i, the nodes of "
    "score at least (1 + ε)^(i−1).",
    "A selection step.",
    "It includes the scores, which leave out the root (erratum E1). The stage comes from a "
    "maximum, so empty stages cost nothing."};

/// @checks{3.2}
void check_heavy_nodes(CheckResults& results, const UncoveredPaths& open,
                       const SelectionSnapshot& selection) {
  for (NodeId node = 0; node < open.scores.size(); ++node) {
    results.equal("3.2", selection.scores[node], open.scores[node], "the score", node);
  }
  if (open.leaves.empty()) results.fail("3.2", {}, "a selection step runs with no path open");
  results.equal("3.2", selection.stage, open.step.stage, "the stage");
  const auto [found, truth] = std::ranges::mismatch(selection.heavy_nodes, open.heavy_nodes);
  const NodeId odd = std::min(found == selection.heavy_nodes.end() ? no_node : *found,
                              truth == open.heavy_nodes.end() ? no_node : *truth);
  if (selection.heavy_nodes != open.heavy_nodes) {
    results.fail("3.2", {odd},
                 fmt::format("V_i is not the nodes of score {} or more",
                             ceil_of_growth(open.step.constants, open.step.stage - 1)));
  }
  results.reach("3.2");
}

constexpr StatementText lemma_3_3{
    {"Lemma", "3.3", "the paths of a stage"},
    "After at most T rounds, exactly the leaves of P_i, the open paths with a node of V_i, are "
    "marked.",
    "A selection step.",
    "The root is not on its paths (erratum E1)."};

/// @checks{3.3}
void check_stage_paths(CheckResults& results, const Trees& trees, const UncoveredPaths& open,
                       const SelectionSnapshot& selection) {
  require_at_places(results, "3.3", trees, selection.stage_leaves, open.leaves_with(1),
                    "the mark of a leaf of P_i");
  results.reach("3.3");
}

constexpr StatementText lemma_3_4{
    {"Lemma", "3.4", "the paths of a phase"},
    "After at most T rounds each open place knows how many nodes of V_i lie below the root down "
    "to it. After at most 2D more, all know the phase j = L(the most on a path), and exactly the "
    "leaves of P_ij, the open paths with at least (1 + ε)^(j−1) of them, are marked.",
    "A selection step.",
    "The root is not on its paths (erratum E1). The phase comes from a maximum, so empty phases "
    "cost nothing."};

/// @checks{3.4}
void check_phase_paths(CheckResults& results, const Trees& trees, const UncoveredPaths& open,
                       const SelectionSnapshot& selection) {
  require_at_places(results, "3.4", trees, selection.heavy_counts, open.heavy_counts,
                    "the count of heavy nodes");
  results.equal("3.4", selection.phase, open.step.phase, "the phase");
  require_at_places(results, "3.4", trees, selection.phase_leaves,
                    open.leaves_with(open.least_in_phase), "the mark of a leaf of P_ij");
  results.reach("3.4");
}

constexpr StatementText lemma_3_5{
    {"Lemma", "3.5", "the size of a phase"},
    "After at most 4D + n rounds all nodes know |P_ij|. After at most T + 4D + n more, they know "
    "how many paths of P_ij each node of V_i is on.",
    "A selection step.",
    "It includes the scores within P_ij, which the paper takes from earlier work."};

/// @checks{3.5}
void check_phase_size(CheckResults& results, const UncoveredPaths& open,
                      const SelectionSnapshot& selection) {
  results.equal("3.5", selection.phase_paths, open.step.phase_paths, "|P_ij|");
  results.equal("3.5", selection.phase_scores.size(), open.phase_scores.size(),
                "the number of scores within P_ij");
  for (std::size_t rank = 0; rank < open.phase_scores.size(); ++rank) {
    const auto [node, score] = open.phase_scores[rank];
    if (selection.phase_scores[rank].node != node) {
      results.fail("3.5", {node}, "the score within P_ij is missing or out of order");
    }
    results.equal("3.5", selection.phase_scores[rank].count, score, "the score within P_ij", node);
  }
  results.reach("3.5");
}

}  // namespace

void require_at_places(CheckResults& results, Claim claim, const Trees& trees, const ByPlace& found,
                       const ByPlace& truth, std::string_view what) {
  if (found == truth) return;
  results.equal(claim, found.size(), truth.size(), "the number of places");
  const auto id = static_cast<PlaceId>(std::ranges::mismatch(found, truth).in1 - found.begin());
  const NodeId node = trees.places[id].node;
  results.fail(
      claim, {trees.root_of(id), node},
      fmt::format("in the tree of {}, {} at node {} is {}, but should be {}",
                  results.name(trees.root_of(id)), what, results.name(node), found[id], truth[id]));
}

void check_survey(CheckResults& results, const Trees& trees, const UncoveredPaths& open,
                  const SelectionSnapshot& selection) {
  check_heavy_nodes(results, open, selection);
  check_stage_paths(results, trees, open, selection);
  check_phase_paths(results, trees, open, selection);
  check_phase_size(results, open, selection);
}

/// @checks{3.2} @checks{3.3} @checks{3.4} @checks{3.5}
void check_survey_rounds(CheckResults& results, Scale scale, const SelectionSummary& summary) {
  const SurveyRounds& rounds = summary.survey;
  const Round to_all = bound::broadcast(scale, scale.nodes);
  results.at_most("3.2", rounds.scores, bound::scores(scale, summary.pass),
                  {.of = "for the scores"});
  results.at_most("3.2", rounds.heavy_nodes, to_all, {.of = "for V_i"});
  results.at_most("3.3", rounds.stage_paths, summary.pass);
  results.at_most("3.4", rounds.heavy_counts, summary.pass, {.of = "for the counts"});
  results.at_most("3.4", rounds.phase, 2 * scale.depth, {.of = "for the phase"});
  // Later thresholds are powers with this exponent, so it must be sane even with no snapshot.
  if (summary.step.phase > exponent_above(summary.step.constants, summary.height)) {
    results.fail("3.4", {}, "the phase asks for more heavy nodes than a path has");
  }
  results.at_most("3.5", rounds.phase_paths, to_all, {.of = "for |P_ij|"});
  results.at_most("3.5", rounds.phase_scores, summary.pass + to_all,
                  {.of = "for the scores in P_ij"});
}

constexpr StatementText lemma_3_6{
    {"Lemma", "3.6", "subtrees are removed"},
    "Algorithm 6 removes exactly the places at and below the given nodes. A blocker leaves its "
    "own tree alone; a bottleneck loses its own.",
    "A run of Algorithm 6, for blockers or for bottlenecks.",
    "A blocker does not cover the paths of its own tree (erratum E1)."};

/// @checks{3.6}
void check_removal(CheckResults& results, const Trees& trees, const std::vector<NodeId>& listed,
                   bool roots_too, const ByPlace& removed) {
  require_at_places(results, "3.6", trees, removed, trees.at_or_below(listed, roots_too),
                    "the mark of removal");
  results.reach("3.6");
}

constexpr StatementText lemma_3_7{{"Lemma", "3.7", "rounds to remove subtrees"},
                                  "Algorithm 6 takes at most h rounds per tree.",
                                  "A run of Algorithm 6 by the paper's schedule.",
                                  "The claim is the paper's."};

/// @checks{3.7}
void check_removal_rounds(CheckResults& results, Round pass, Round rounds) {
  results.at_most("3.7", rounds, pass);
  results.reach("3.7");
}

StatementGroup blocker_helpers_statements() {
  return {"blocker helpers",
          "proofs-notes/blocker-helpers.md",
          {lemma_3_2, lemma_3_3, lemma_3_4, lemma_3_5, lemma_3_6, lemma_3_7}};
}

}  // namespace congest::check
