#include "check/invariants/blocker_helpers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "check/round_bounds.hpp"

namespace congest::check {
namespace {

// 1 at the open leaves that have at least `least` heavy nodes on their paths.
ByPlace leaves_with(const OpenPaths& open, Count least) {
  ByPlace marks(open.covered.size());
  for (const PlaceId leaf : open.leaves) marks[leaf] = open.heavy_counts[leaf] >= least ? 1 : 0;
  return marks;
}

std::vector<Count> scores_of(const Trees& trees, ByPlace leaves) {
  return trees.node_sums(trees.subtree_sums(std::move(leaves)), 1);
}

/// @checks{3.2}
void check_heavy_nodes(Ledger& ledger, const OpenPaths& open, const SelectionSnapshot& selection) {
  for (NodeId node = 0; node < open.scores.size(); ++node) {
    ledger.equal("3.2", selection.scores[node], open.scores[node], "the score", node);
  }
  if (open.leaves.empty()) ledger.fail("3.2", {}, "a selection step runs with no path open");
  ledger.equal("3.2", selection.stage, open.step.stage, "the stage");
  const auto [found, truth] = std::ranges::mismatch(selection.heavy_nodes, open.heavy_nodes);
  const NodeId odd = std::min(found == selection.heavy_nodes.end() ? no_node : *found,
                              truth == open.heavy_nodes.end() ? no_node : *truth);
  if (selection.heavy_nodes != open.heavy_nodes) {
    ledger.fail("3.2", {odd},
                fmt::format("V_i is not the nodes of score {} or more",
                            ceil_of_growth(open.step.stage - 1)));
  }
  ledger.reach("3.2");
}

/// @checks{3.3}
void check_stage_paths(Ledger& ledger, const Trees& trees, const OpenPaths& open,
                       const SelectionSnapshot& selection) {
  require_at_places(ledger, "3.3", trees, selection.stage_leaves, leaves_with(open, 1),
                    "the mark of a leaf of P_i");
  ledger.reach("3.3");
}

/// @checks{3.4}
void check_phase_paths(Ledger& ledger, const Trees& trees, const OpenPaths& open,
                       const SelectionSnapshot& selection) {
  require_at_places(ledger, "3.4", trees, selection.heavy_counts, open.heavy_counts,
                    "the count of heavy nodes");
  ledger.equal("3.4", selection.phase, open.step.phase, "the phase");
  require_at_places(ledger, "3.4", trees, selection.phase_leaves,
                    leaves_with(open, open.least_in_phase), "the mark of a leaf of P_ij");
  ledger.reach("3.4");
}

/// @checks{3.5}
void check_phase_size(Ledger& ledger, const OpenPaths& open, const SelectionSnapshot& selection) {
  ledger.equal("3.5", selection.phase_paths, open.step.phase_paths, "|P_ij|");
  ledger.equal("3.5", selection.phase_scores.size(), open.phase_scores.size(),
               "the number of scores within P_ij");
  for (std::size_t rank = 0; rank < open.phase_scores.size(); ++rank) {
    const auto [node, score] = open.phase_scores[rank];
    if (selection.phase_scores[rank].node != node) {
      ledger.fail("3.5", {node}, "the score within P_ij is missing or out of order");
    }
    ledger.equal("3.5", selection.phase_scores[rank].count, score, "the score within P_ij", node);
  }
  ledger.reach("3.5");
}

}  // namespace

OpenPaths::OpenPaths(const Trees& trees, const std::vector<NodeId>& blockers)
    : covered(trees.at_or_below(blockers, false)), heavy_counts(covered.size()) {
  for (PlaceId id = 0; id < covered.size(); ++id) {
    if (covered[id] == 0 && trees.ends_path(id)) leaves.push_back(id);
  }
  scores = scores_of(trees, leaves_with(*this, 0));
  if (leaves.empty()) return;

  top_score = std::ranges::max(scores);
  step.stage = exponent_above(top_score);
  const Count least_score = ceil_of_growth(step.stage - 1);
  for (PlaceId id = 0; id < covered.size(); ++id) {
    const TreePlace& place = trees.places[id];
    if (covered[id] != 0 || place.depth == 0) continue;
    heavy_counts[id] = heavy_counts[place.parent] + (scores[place.node] >= least_score ? 1 : 0);
  }

  Count most = 0;
  for (const PlaceId leaf : leaves) most = std::max<Count>(most, heavy_counts[leaf]);
  step.phase = exponent_above(most);
  least_in_phase = ceil_of_growth(step.phase - 1);
  step.phase_paths = std::ranges::count_if(
      leaves, [&](PlaceId leaf) { return heavy_counts[leaf] >= least_in_phase; });

  const auto within_phase = scores_of(trees, leaves_with(*this, least_in_phase));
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

PathSystem OpenPaths::as_system(const Trees& trees) const {
  PathSystem system{trees.nodes};
  for (PlaceId id : leaves) {
    auto& path = system.paths.emplace_back();
    path.reserve(trees.height);
    for (; trees.places[id].depth > 0; id = trees.places[id].parent)
      path.push_back(trees.places[id].node);
  }
  return system;
}

void require_at_places(Ledger& ledger, Claim claim, const Trees& trees, const ByPlace& found,
                       const ByPlace& truth, std::string_view what) {
  if (found == truth) return;
  ledger.equal(claim, found.size(), truth.size(), "the number of places");
  const auto id = static_cast<PlaceId>(std::ranges::mismatch(found, truth).in1 - found.begin());
  const NodeId node = trees.places[id].node;
  ledger.fail(
      claim, {trees.root_of(id), node},
      fmt::format("in the tree of {}, {} at node {} is {}, but should be {}",
                  ledger.name(trees.root_of(id)), what, ledger.name(node), found[id], truth[id]));
}

void check_survey(Ledger& ledger, const Trees& trees, const OpenPaths& open,
                  const SelectionSnapshot& selection) {
  check_heavy_nodes(ledger, open, selection);
  check_stage_paths(ledger, trees, open, selection);
  check_phase_paths(ledger, trees, open, selection);
  check_phase_size(ledger, open, selection);
}

/// @checks{3.2} @checks{3.3} @checks{3.4} @checks{3.5}
void check_survey_rounds(Ledger& ledger, Scale scale, const SelectionSummary& summary) {
  const SurveyRounds& rounds = summary.survey;
  const Round to_all = bound::broadcast(scale, scale.nodes);
  ledger.at_most("3.2", rounds.scores, bound::scores(scale, summary.pass));
  ledger.at_most("3.2", rounds.heavy_nodes, to_all);
  ledger.at_most("3.3", rounds.stage_paths, summary.pass);
  ledger.at_most("3.4", rounds.heavy_counts, summary.pass);
  ledger.at_most("3.4", rounds.phase, 2 * scale.depth);
  // Later thresholds are powers with this exponent, so it must be sane even with no snapshot.
  if (summary.step.phase > exponent_above(summary.height)) {
    ledger.fail("3.4", {}, "the phase asks for more heavy nodes than a path has");
  }
  ledger.at_most("3.5", rounds.phase_paths, to_all);
  ledger.at_most("3.5", rounds.phase_scores, summary.pass + to_all);
}

/// @checks{3.6}
void check_removal(Ledger& ledger, const Trees& trees, const std::vector<NodeId>& listed,
                   bool roots_too, const ByPlace& removed) {
  require_at_places(ledger, "3.6", trees, removed, trees.at_or_below(listed, roots_too),
                    "the mark of removal");
  ledger.reach("3.6");
}

/// @checks{3.7}
void check_removal_rounds(Ledger& ledger, Round pass, Round rounds) {
  ledger.at_most("3.7", rounds, pass);
  ledger.reach("3.7");
}

}  // namespace congest::check
