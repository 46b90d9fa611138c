#include "congest/cost.hpp"

#include <algorithm>
#include <iterator>

namespace congest {

void Cost::add_concurrent(const Cost& other) {
  const bool slower = other.rounds > rounds;
  if (slower) {
    rounds = other.rounds;
    for (StepCost& step : steps) step.rounds = 0;
  }
  messages += other.messages;
  transcript = mix(transcript, other.transcript);

  // A network may skip steps, so a new one goes right after the step that it followed there.
  auto position = steps.begin();
  for (const StepCost& step : other.steps) {
    auto same = std::ranges::find(steps, step.name, &StepCost::name);
    if (same == steps.end()) same = steps.insert(position, {step.name});
    same->messages += step.messages;
    if (slower) same->rounds = step.rounds;
    position = std::next(same);
  }
}

}  // namespace congest
