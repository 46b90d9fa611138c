// The cost that a run reports, against a count of what was seen on the links.

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "apsp/observer.hpp"
#include "properties/for_all.hpp"

namespace congest::test {
namespace {

// Of one component. The rounds between two busy ones belong to the step of the earlier.
struct Tally {
  std::map<std::string, StepCost> steps;
  std::uint64_t transcript = 0;
  std::string step;
  Round since = 1;
  Round rounds = 0;

  void book_until(Round round) {
    if (!step.empty()) steps[step].rounds += round - since;
    since = round;
  }
  void add(const MessagesSent& event) {
    book_until(event.round);
    step = event.step;
    for (const auto& [sender, receiver, words, size] : event.messages()) {
      ++steps[step].messages;
      std::uint64_t hash = mix(0, event.round);
      for (std::size_t word = 0; word < size; ++word) hash = mix(hash, words.at(word).hash());
      transcript += mix(hash, mix(mix(0, sender), receiver));
    }
  }
  // Where two halves take `turns`, no message shows whose an idle round is.
  [[nodiscard]] bool matches(const Cost& cost, bool turns) const {
    std::map<std::string, StepCost> rest = steps;
    Count messages = 0;
    for (const StepCost& booked : cost.steps) {
      const StepCost seen = std::exchange(rest[booked.name], {});
      if ((!turns && seen.rounds != booked.rounds) || seen.messages != booked.messages)
        return false;
      messages += seen.messages;
    }
    return cost.transcript == transcript && cost.messages == messages && cost.rounds == rounds &&
           std::ranges::all_of(rest, [](const auto& it) { return it.second == StepCost{}; });
  }
};

Tally side_by_side(const std::vector<Tally>& components) {
  Tally whole = *std::ranges::max_element(components, {}, &Tally::rounds);
  whole.transcript = 0;
  for (auto& [name, step] : whole.steps) step.messages = 0;
  for (const Tally& component : components) {
    for (const auto& [name, step] : component.steps) whole.steps[name].messages += step.messages;
    whole.transcript = mix(whole.transcript, component.transcript);
  }
  return whole;
}

// Two or three drawn graphs with their ids shuffled together, under any algorithm.
Trial draw_components(Rng& rng) {
  Trial trial = draw_trial(rng, GraphKind::any, 8);
  trial.options.algorithm = all_algorithms()[rng.below(all_algorithms().size())];
  trial.options.selection = Selection::paper;  // A search sends most messages, and adds no step.
  std::vector<Edge> edges = trial.graph.edges();
  NodeId size = trial.graph.size();
  for (NodeId more = rng.between(1, 2); more > 0; --more) {
    const Graph other = draw_graph(rng, GraphKind::any, 8);
    for (const Edge& it : other.edges()) edges.push_back({size + it.from, size + it.to, it.weight});
    size += other.size();
  }
  const auto ids = rng.permutation(size);
  for (Edge& edge : edges) edge = {ids[edge.from], ids[edge.to], edge.weight};
  const bool directed = trial.graph.directed();
  return {{size, directed ? Orientation::directed : Orientation::undirected, edges}, trial.options};
}

TEST(Accounts, AreWhatCrossedTheLinksByStepAndComponentForEveryAlgorithm) {
  for_all<Trial>(200, draw_components, [](const Trial& trial) -> std::string {
    std::vector<Tally> components;
    const Network* network = nullptr;
    Observer observer;
    observer.on<RunStarted>([&](const RunStarted& event) {
      network = &event.network;
      components.emplace_back();
    });
    observer.on<MessagesSent>([&](const MessagesSent& event) { components.back().add(event); });
    observer.on<RunFinished>([&](const RunFinished&) {
      components.back().rounds = network->clock();
      components.back().book_until(network->clock() + 1);
    });
    const Solution solution = solve(trial.graph, trial.options, {&observer});
    const auto matches = [&](const Tally& seen, const auto& it) {
      return seen.matches(it.cost, trial.options.algorithm.name == auto_algorithm.name);
    };
    if (!std::ranges::equal(components, solution.components, matches))
      return "a component's cost is wrong";
    return matches(side_by_side(components), solution) ? "" : "the whole cost is wrong";
  });
}

}  // namespace
}  // namespace congest::test
