/// @file
/// Which invariants follow which event, those of the earliest statement first.

#include "check/checker.hpp"
#include "check/statements/invariants.hpp"
#include "steps/blocker/good_set.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/extension.hpp"

namespace congest::check {
namespace {

void after_leader_tree(RunChecker& checker, const LeaderTree& tree) {
  if (checker.can_gather())
    check_leader_tree(checker.ledger, checker.solved(), checker.snapshot(tree));
}

void after_broadcast(RunChecker& checker, const BroadcastDone& event) {
  if (checker.can_gather()) {
    check_broadcast(checker.ledger, checker.run.scale, checker.snapshot(event));
  } else {
    checker.ledger.at_most("A.1", event.rounds,
                           bound::broadcast(checker.run.scale, event.delivered.size()));
  }
}

void after_forest(RunChecker& checker, const ForestBuilt& event) {
  Ledger& ledger = checker.ledger;
  const Forest& forest = event.forest;
  checker.run.note<CoverHistory>() = {};
  (forest.direction == Direction::out ? checker.run.hops : checker.run.in_tree_height) =
      forest.height;
  if (checker.can_gather()) {
    const auto nodes = inspect(checker.network(), forest.nodes);
    const ForestView view(forest, nodes);
    const Trees& trees = checker.adopt(view);
    ledger.apart([&] { check_csssp(ledger, checker.solved(), view, trees); });
    ledger.apart([&] { check_out_trees(ledger, trees); });
    check_in_trees(ledger, trees);
  }
  if (event.rounds) check_csssp_rounds(ledger, forest.roots.size(), forest.height, *event.rounds);
}

void check_sets(Ledger& ledger, const Trees& trees, const OpenPaths& open, const Survey& survey,
                const SelectionSnapshot& selection) {
  const bool required = !open.step.one_node_suffices();
  if (!required && !selection.search && selection.draws.empty()) return;
  const Sampling sampling(open.as_system(trees));
  if (required) {
    // The nodes' own sample space, so that these lemmas speak of the sets that are really used.
    const SampleSpace space = sample_space_of(survey);
    const auto ranks_in = [&](Count point) { return space.ranks_in(point); };
    check_shares(ledger, sampling.step(), sampling.census_of(space.points(), ranks_in));
  }
  if (selection.search) {
    // Before the census, which is only known to be small if the leader had room for it.
    ledger.equal("A.13", selection.search->stage_cover.size(), open.step.points(),
                 "the number of sums", leader);
    check_search(ledger, sampling, sampling.census(), *selection.search);
  }
  check_draws(ledger, sampling, selection.draws);
}

void after_selection(RunChecker& checker, const SelectionMade& event) {
  Ledger& ledger = checker.ledger;
  auto& history = checker.run.note<CoverHistory>();
  if (event.earlier.empty()) history = {};
  const SelectionSummary summary = summary_of(event);
  const auto check_test = [&] {
    check_survey_rounds(ledger, checker.run.scale, summary);
    check_single_node_test(ledger, summary.step, summary.one_node_suffices);
  };
  if (checker.can_gather()) {
    const Trees& trees = checker.trees_of(event.forest);
    const SelectionSnapshot selection = checker.snapshot(trees, event);
    const OpenPaths open(trees, selection.earlier);
    ledger.apart([&] {
      check_survey(ledger, trees, open, selection);
      check_test();
      check_sets(ledger, trees, open, event.survey, selection);
    });
    ledger.apart([&] {
      check_choice(ledger, trees, open, selection, history);
      check_removal(ledger, trees, history.blockers, false, selection.covered);
    });
  } else {
    check_test();
  }
  check_search_rounds(ledger, checker.run.scale, summary);
  check_removal_rounds(ledger, summary.pass, summary.removal);
  check_selection_rounds(ledger, checker.run.scale, summary, history);
}

void after_blockers(RunChecker& checker, const BlockersFound& event) {
  const Forest& forest = event.forest;
  auto& history = checker.run.note<CoverHistory>();
  const bool first = forest.direction == Direction::out;
  if (checker.can_gather()) {
    checker.ledger.apart(
        [&] { check_blockers(checker.ledger, checker.trees_of(forest), event.blockers, history); });
  }
  (first ? checker.run.landmarks.blockers : checker.run.landmarks.second_blockers) = event.blockers;
  const Round pass = forest.roots.size() * Round{forest.height};
  (first ? checker.run.blocker_allowance : checker.run.second_blocker_allowance) =
      event.rounds ? check_blocker_rounds(checker.ledger, checker.run.scale, pass, history,
                                          event.sets_drawn, *event.rounds)
                   : history.allowance;
  history = {};
  if (first) checker.forget_trees();
}

void after_extended(RunChecker& checker, const Extended& event) {
  if (checker.can_gather())
    check_extension(checker.ledger, checker.solved(), columns_of(checker.network(), event.routes));
  if (event.rounds)
    check_extension_rounds(checker.ledger, checker.run.scale.nodes, event.hops, *event.rounds);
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
