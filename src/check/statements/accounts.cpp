/// @file
/// Theorem 1.1 bounds the rounds that a run reports, so the report has to add up.

#include <algorithm>
#include <map>
#include <string_view>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

void require_sum_of_steps(CheckResults& results, const Cost& cost) {
  Round rounds = 0;
  Count messages = 0;
  for (const StepCost& step : cost.steps) {
    rounds += step.rounds;
    messages += step.messages;
  }
  results.equal("1.1", cost.rounds, rounds, "the total of the steps' rounds");
  results.equal("1.1", cost.messages, messages, "the total of the steps' messages");
}

}  // namespace

/// @checks{1.1}
void check_accounts(CheckResults& results, const Solution& solution) {
  std::map<std::string_view, StepCost> due;
  std::uint64_t transcript = 0;
  for (const ComponentSolution& component : solution.components) {
    require_sum_of_steps(results, component.cost);
    for (const StepCost& step : component.cost.steps) due[step.name].messages += step.messages;
    transcript = mix(transcript, component.cost.transcript);
  }
  const auto slowest = std::ranges::max_element(
      solution.components, {},
      [](const ComponentSolution& component) { return component.cost.rounds; });
  if (slowest != solution.components.end()) {
    for (const StepCost& step : slowest->cost.steps) due[step.name].rounds = step.rounds;
  }

  const Cost& whole = solution.cost;
  require_sum_of_steps(results, whole);
  results.equal("1.1", whole.transcript, transcript, "the transcript of all components");
  results.equal("1.1", whole.steps.size(), due.size(), "the number of steps");
  for (const StepCost& step : whole.steps) {
    results.equal("1.1", step.rounds, due[step.name].rounds, "the count of a step's rounds");
    results.equal("1.1", step.messages, due[step.name].messages, "the count of a step's messages");
  }
}

}  // namespace congest::check
