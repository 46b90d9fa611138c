#include "support/trials/first_step.hpp"

#include "steps/blocker/blocker_set.hpp"
#include "steps/blocker/survey.hpp"
#include "steps/csssp/csssp.hpp"
#include "support/trials/rig.hpp"

namespace congest::test {

FirstStep first_step(const Trial& trial, std::string_view only) {
  FirstStep step;
  struct StepTaken {};
  const auto select = [&](Rig& rig) {
    const Forest forest =
        build_csssp(rig.run, all_nodes(rig.network), *rig.options.hops, Direction::out);
    try {
      (rig.draws() ? draw_blockers : find_blockers)(rig.run, forest);
    } catch (const StepTaken&) {  // NOLINT(bugprone-empty-catch): one step is all that is wanted.
    }
  };
  const auto stop_after_one = [&](Observer& observer) {
    observer.on<SelectionMade>([&](const SelectionMade& event) {
      step.blockers = event.choice.nodes;
      throw StepTaken{};
    });
  };
  step.findings = run_checked(trial.graph, trial.options, select, only, stop_after_one);
  return step;
}

Survey first_survey(Run& run, const Forest& forest) {
  const auto covered = empty_cover(run.network, forest).covered;
  Survey survey = score_nodes(run, forest, covered);
  find_stage(run, survey);
  broadcast_heavy_nodes(run, survey);
  mark_stage_paths(run, forest, covered, survey);
  find_phase(run, forest, covered, survey);
  mark_and_count_phase_paths(run, forest, survey);
  broadcast_phase_scores(run, forest, survey);
  return survey;
}

Graph irregular_graph(Rng rng, NodeId size) {
  std::vector<Edge> arcs;
  for (NodeId node = 0; node < size; ++node) {
    arcs.push_back({(node + 1) % size, node, 1});
    const NodeId more = rng.one_in(25) ? 0 : rng.between(12, 13);
    for (NodeId arc = 0; arc < more; ++arc) {
      arcs.push_back({(node + 2 + (arc * (size / 14)) + rng.below(size / 14)) % size, node, 1});
    }
  }
  return {size, Orientation::directed, arcs};
}

}  // namespace congest::test
