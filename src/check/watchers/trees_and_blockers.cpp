/// @file
/// Which invariants follow which event, those of the earliest statement first.

#include "check/checker.hpp"
#include "check/statements/invariants.hpp"
#include "steps/blocker/events.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/extension.hpp"

namespace congest::check {
namespace {

void after_leader_tree(RunChecker& checker, const LeaderTree& tree) {
  if (checker.can_gather())
    check_leader_tree(checker.results, checker.solved(), checker.snapshot(tree));
}

void after_broadcast(RunChecker& checker, const BroadcastDone& event) {
  if (checker.can_gather()) {
    check_broadcast(checker.results, checker.run.scale, checker.snapshot(event));
  } else {
    checker.results.at_most("A.1", event.rounds,
                            bound::broadcast(checker.run.scale, event.delivered.size()));
  }
}

void after_forest(RunChecker& checker, const ForestBuilt& event) {
  CheckResults& results = checker.results;
  const Forest& forest = event.forest;
  checker.run.note<CoverHistory>() = {};
  (forest.direction == Direction::out ? checker.run.hops : checker.run.in_tree_height) =
      forest.height;
  if (checker.can_gather()) {
    const auto nodes = inspect(checker.network(), forest.nodes);
    const ForestView view(forest, nodes);
    const Trees& trees = checker.adopt(view);
    const SolvedGraph& solved = checker.solved();
    results.independently([&] { check_csssp_labels(results, solved, view, trees); });
    checker.beside([&](CheckResults& own) { check_csssp_paths(own, solved, trees); });
    checker.beside([&](CheckResults& own) { check_out_trees(own, trees); });
    checker.beside([&](CheckResults& own) { check_in_trees(own, trees); });
  }
  if (event.rounds) check_csssp_rounds(results, forest.roots.size(), forest.height, *event.rounds);
}

void check_sets(CheckResults& results, const Trees& trees, const UncoveredPaths& open,
                const SelectionMade& event, const SelectionSnapshot& selection) {
  const bool required = !open.step.one_node_suffices();
  if (!required && !selection.search && selection.draws.empty()) return;
  const Sampling sampling(open.as_system(trees), open.step.constants);
  std::vector<Coverage> census;
  if (required) {
    // The lemmas are counted on the check's own sample space, which the nodes' sets must match.
    census = sampling.census();
    check_shares(results, sampling.step(), census);
    const auto shown = sampling.census_of(census.size(), event.set_of_point);
    if (shown != census) {
      check_shares(results, sampling.step(), shown);
      results.fail("3.8", {}, "the nodes' sets are not those of the sample space");
    }
  }
  if (selection.search) {
    // Before the census, which is only known to be small if the leader had room for it.
    results.equal("A.13", selection.search->stage_cover.size(), open.step.points(),
                  "the number of sums", leader);
    if (!required) census = sampling.census();
    check_search(results, sampling, census, *selection.search);
  }
  check_draws(results, sampling, selection.draws);
}

void after_selection(RunChecker& checker, const SelectionMade& event) {
  CheckResults& results = checker.results;
  auto& history = checker.run.note<CoverHistory>();
  if (event.earlier.empty()) history = {};
  const SelectionSummary summary = summary_of(event, checker.run.constants);
  const auto check_test = [&] {
    check_survey_rounds(results, checker.run.scale, summary);
    check_single_node_test(results, summary.step, summary.one_node_suffices);
  };
  if (checker.can_gather()) {
    const Trees& trees = checker.trees_of(event.forest);
    const SelectionSnapshot selection = checker.snapshot(trees, event);
    const UncoveredPaths open(trees, selection.earlier, checker.run.constants);
    results.independently([&] {
      check_survey(results, trees, open, selection);
      check_test();
      check_sets(results, trees, open, event, selection);
    });
    results.independently([&] {
      check_choice(results, trees, open, selection, history);
      check_removal(results, trees, history.blockers, false, selection.covered);
    });
  } else {
    check_test();
  }
  check_search_rounds(results, checker.run.scale, summary);
  check_removal_rounds(results, summary.pass, summary.removal);
  check_selection_rounds(results, checker.run.scale, summary, history);
}

void after_blockers(RunChecker& checker, const BlockersFound& event) {
  const Forest& forest = event.forest;
  auto& history = checker.run.note<CoverHistory>();
  const bool first = forest.direction == Direction::out;
  if (checker.can_gather()) {
    checker.results.independently([&] {
      check_blockers(checker.results, checker.trees_of(forest), event.blockers, history,
                     checker.run.constants);
    });
  }
  (first ? checker.run.landmarks.blockers : checker.run.landmarks.second_blockers) = event.blockers;
  const Round pass = forest.roots.size() * Round{forest.height};
  (first ? checker.run.blocker_allowance : checker.run.second_blocker_allowance) =
      event.rounds ? check_blocker_rounds(checker.results, checker.run.scale, pass, history,
                                          event.sets_drawn, *event.rounds)
                   : history.allowance;
  history = {};
  if (first) checker.forget_trees();
}

void after_extended(RunChecker& checker, const Extended& event) {
  if (checker.can_gather())
    check_extension(checker.results, checker.solved(), columns_of(checker.network(), event.routes));
  if (event.rounds)
    check_extension_rounds(checker.results, checker.run.scale.nodes, event.hops, *event.rounds);
}

}  // namespace

void watch_trees_and_blockers(RunChecker& checker) {
  checker.after(after_leader_tree);
  checker.after(after_broadcast);
  checker.after(after_forest);
  checker.after(after_selection);
  checker.after(after_blockers);
  checker.after(after_extended);
}

}  // namespace congest::check
