/// @file
/// The best of both: `tuned` and the distance vectors take turns on the network until either has
/// ended. That costs at most twice the rounds of the one, and five times those of the other, on
/// every graph. proofs-notes/tuned.md has the proof.

#include "algorithms/auto/auto.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/distance_vector.hpp"
#include "algorithms/tuned/tuned.hpp"
#include "apsp/run.hpp"
#include "apsp/run_summary.hpp"
#include "apsp/worst_case.hpp"

namespace congest {
namespace {

// Distance vectors settle most graphs within 1.6n rounds. Until they have had those, they get
// four rounds after each of `tuned`; from then on, one.
Outcome drive_auto(Network& network, const Options& options, const Observer& observer) {
  const Round long_turns = ((2 * Round{network.size()}) + 4) / 5;
  const auto rounds_after = [=](Round turns) { return turns + (3 * std::min(turns, long_turns)); };
  Outcome outcome;
  auto routes = race_distance_vectors(
      network, rounds_after, [&] { outcome = tuned_algorithm.drive(network, options, observer); });
  if (!routes) return outcome;
  observer.show(StepsAbandoned{});
  return {std::move(*routes), {}};
}

WorstCase with_distance_vectors(WorstCase worst, Count nodes) {
  const Weight most = std::min(product(nodes, nodes + 1), worst.total() + auto_lead(nodes));
  worst.steps.insert(worst.steps.begin(), {distance_vector_step, most});
  return worst;
}

WorstCase auto_worst_case(std::uint64_t nodes, const Options& options) {
  return with_distance_vectors(tuned::closed_form(nodes, options), nodes);
}

std::vector<StepBound> auto_bounds(const RunSummary& run) {
  WorstCase half;
  if (run.note<AutoWinner>().distance_vectors) {  // Then `tuned` has not found all its sets.
    half = tuned::closed_form(run.scale.nodes, {.hops = run.hops_asked});
  } else {
    for (const StepBound& step : tuned::step_bounds(run)) {
      half.steps.push_back({step.name, step.rounds});
    }
  }
  std::vector<StepBound> bounds;
  for (const auto& [step, rounds] : with_distance_vectors(half, run.scale.nodes).steps) {
    bounds.push_back({step, rounds.word()});
  }
  return bounds;
}

}  // namespace

constinit const Algorithm auto_algorithm =
    Algorithm{"auto", drive_auto, auto_bounds, auto_worst_case, auto_invariants}.reading(
        {.hops = true, .schedule = true});

}  // namespace congest
