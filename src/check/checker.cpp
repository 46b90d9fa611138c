#include "check/checker.hpp"

#include <array>
#include <sstream>
#include <string>

#include "check/camera.hpp"
#include "check/invariants/baseline_rounds.hpp"
#include "check/invariants/broadcast.hpp"
#include "check/invariants/csssp.hpp"
#include "check/invariants/good_sets.hpp"
#include "check/round_bounds.hpp"

namespace congest::check {
namespace {

// The others need only values that every node knows, or this process's columns.
constexpr auto need_snapshots = std::to_array<Claim>(
    {"5.1",  "A.1", "A.2",  "A.4",  "A.5", "A.6",  "3.2",  "3.3",  "3.4",  "3.5",
     "3.6",  "A.9", "A.10", "A.11", "3.8", "A.13", "A.14", "3.12", "A.7",  "3.9",
     "3.10", "4.1", "4.2",  "4.3",  "4.4", "4.6",  "4.7",  "4.8",  "A.18", "A.15"});

// Reads `word` and the number after it, as in the engine's "round 7: node 3 ...".
template <class Number>
bool read_numbered(std::istream& text, std::string_view word, Number& number) {
  std::string found;
  return text >> found && found == word && text >> number;
}

}  // namespace

void Checker::attach(const Network& network, const Graph& graph, const Options& options) {
  network_ = &network;
  ground_ = std::make_shared<const Ground>(graph);
  if (!largest_ || largest_->size() < graph.size()) largest_ = ground_;
  scale_ = ground_->scale();
  ledger_.name_nodes_by(ground_->graph());
  gathers_ = !Inspector::is_spread(network) || graph.size() <= most_nodes_gathered;
  algorithm_ = options.algorithm.name;
  trees_.reset();
  trees_announced_ = sources_know_truth_ = false;
  history_ = {};
  run_ = {.hops_asked = options.hops, .schedule = options.schedule};
  if (gathers_) return;
  for (const Claim claim : need_snapshots) {
    ledger_.excuse(claim, "the network is spread over processes, and too large to gather");
  }
}

bool Checker::look() {
  ledger_.set_round(network_->clock());
  return gathers_;
}

const Trees& Checker::trees_of(const Forest& forest) {
  if (trees_announced_ && trees_->height == forest.height &&
      trees_->direction == forest.direction && trees_->roots == forest.roots) {
    return *trees_;
  }
  trees_announced_ = false;
  trees_.reset();
  return trees_.emplace(assemble_trees(ledger_, *ground_, snapshot_of(*network_, forest)));
}

Findings Checker::findings() const {
  Findings findings = ledger_.findings();
  findings.step_bounds = step_bounds_;
  return findings;
}

void Checker::on_start(const RunStarted& event) {
  attach(event.network, event.piece.graph, event.options);
}

void Checker::on_leader_tree(const LeaderTree& tree) {
  if (look()) check_leader_tree(ledger_, *ground_, snapshot_of(*network_, tree));
}

void Checker::on_broadcast(const BroadcastDone& event) {
  if (look()) {
    check_broadcast(ledger_, scale_, snapshot_of(*network_, event));
  } else {
    ledger_.at_most("A.1", event.rounds, bound::broadcast(scale_, event.delivered.size()));
  }
}

void Checker::on_forest(const ForestBuilt& event) {
  const Forest& forest = event.forest;
  history_ = {};
  (forest.direction == Direction::out ? run_.hops : run_.in_tree_height) = forest.height;
  if (look()) {
    trees_announced_ = false;
    trees_.reset();
    const ForestSnapshot snapshot = snapshot_of(*network_, forest);
    const Trees& trees = trees_.emplace(assemble_trees(ledger_, *ground_, snapshot));
    trees_announced_ = true;
    check_csssp(ledger_, *ground_, snapshot, trees);
    check_out_trees(ledger_, trees);
    check_in_trees(ledger_, trees);
  }
  if (event.rounds) check_csssp_rounds(ledger_, forest.roots.size(), forest.height, *event.rounds);
}

void Checker::check_sets(const Trees& trees, const OpenPaths& open,
                         const SelectionSnapshot& selection) {
  const bool required = !open.step.one_node_suffices();
  if (!required && !selection.search && selection.draws.empty()) return;
  const Sampling sampling(open.as_system(trees));
  if (selection.search && !required) {
    // Before the census, which is only known to be small if the leader had room for it.
    ledger_.equal("A.13", selection.search->stage_cover.size(), open.step.points(),
                  "the number of sums", leader);
  }
  const auto census = required || selection.search ? sampling.census() : std::vector<Coverage>();
  if (required) check_shares(ledger_, sampling.step(), census);
  if (selection.search) check_search(ledger_, sampling, census, *selection.search);
  check_draws(ledger_, sampling, selection.draws);
}

void Checker::on_selection(const SelectionMade& event) {
  if (event.earlier.empty()) history_ = {};
  const SelectionSummary summary = summary_of(event);
  const auto check_test = [&] {
    check_survey_rounds(ledger_, scale_, summary);
    check_single_node_test(ledger_, summary.step, summary.one_node_suffices);
  };
  if (look()) {
    const Trees& trees = trees_of(event.forest);
    const SelectionSnapshot selection = snapshot_of(*network_, trees, event);
    const OpenPaths open(trees, selection.earlier);
    check_survey(ledger_, trees, open, selection);
    check_test();
    check_sets(trees, open, selection);
    check_choice(ledger_, trees, open, selection, history_);
    check_removal(ledger_, trees, history_.blockers, false, selection.covered);
  } else {
    check_test();
  }
  check_search_rounds(ledger_, scale_, summary);
  check_removal_rounds(ledger_, summary.pass, summary.removal);
  check_selection_rounds(ledger_, scale_, summary, history_);
}

void Checker::on_blockers(const BlockersFound& event) {
  const Forest& forest = event.forest;
  const bool first = forest.direction == Direction::out;
  if (look()) check_blockers(ledger_, trees_of(forest), event.blockers, history_);
  (first ? run_.landmarks.blockers : run_.landmarks.second_blockers) = event.blockers;
  const Round pass = forest.roots.size() * Round{forest.height};
  (first ? run_.blocker_allowance : run_.second_blocker_allowance) =
      event.rounds
          ? check_blocker_rounds(ledger_, scale_, pass, history_, event.randomized, *event.rounds)
          : history_.allowance;
  history_ = {};
}

void Checker::on_blocker_distances(const BlockerDistancesKnown& event) {
  if (!look()) return;
  check_blocker_distances(ledger_, *ground_, event.blockers, snapshot_of(*network_, event.labels));
  sources_know_truth_ = true;
}

void Checker::on_extended(const Extended& event) {
  if (look()) check_extension(ledger_, *ground_, columns_of(*network_, event.routes));
  if (event.rounds) check_extension_rounds(ledger_, scale_.nodes, event.hops, *event.rounds);
}

void Checker::on_finish(const RunFinished& event) {
  look();
  trees_announced_ = false;
  trees_.reset();
  check_columns_fit(ledger_, columns_of(*network_, event.routes));
  auto bounds = algorithm_ == paper_algorithm.name || algorithm_ == randomized_algorithm.name
                    ? check_run(ledger_, scale_, run_, event.landmarks, event.cost)
                    : check_baseline_run(ledger_, scale_, algorithm_, run_, event.cost);
  if (slowest_ && *slowest_ >= event.cost.rounds) return;
  slowest_ = event.cost.rounds;
  step_bounds_ = std::move(bounds);
}

void Checker::on_solution(const Graph& graph, const Solution& solution, bool whole) {
  ledger_.name_nodes_by(graph);
  ledger_.set_round(solution.cost.rounds);
  check_table(ledger_, graph, solution.table, whole, largest_.get());
}

void Checker::on_model_violation(const ModelViolation& error) {
  std::istringstream text(error.what());
  Round round = 0;
  NodeId node = no_node;
  if (read_numbered(text, "round", round)) ledger_.set_round(round);
  if (!text.ignore() || !read_numbered(text, "node", node)) node = no_node;
  ledger_.fail("1.1", {node}, std::string("the CONGEST model is broken: ") + error.what());
}

}  // namespace congest::check
