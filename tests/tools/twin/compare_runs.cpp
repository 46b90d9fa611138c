#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iostream>
#include <map>

#include "algorithms/algorithms.hpp"
#include "apsp/observer.hpp"
#include "congest/inspection.hpp"
#include "steps/blocker/events.hpp"
#include "steps/delivery/broadcast_delivery.hpp"
#include "steps/hitting_set/hitting_set.hpp"
#include "steps/names.hpp"
#include "support/trials/draw.hpp"
#include "support/trials/hitting_trials.hpp"
#include "support/trials/instances.hpp"
#include "tools/twin/comparison.hpp"
#include "tools/twin/extracted.hpp"

namespace congest::test {
namespace {

constexpr std::uint64_t graphs_to_reach_all = 500;

// A run of the C++, in the lines of twin.ml, and the rare things that happened in it.
struct Watched {
  Lines lines;
  std::map<std::string_view, bool> reached;
};

void write_routes(Lines& lines, const std::vector<std::vector<Route>>& routes) {
  for (std::size_t target = 0; target < routes.size(); ++target) {
    for (std::size_t source = 0; source < routes.size(); ++source) {
      const Route& route = routes[target][source];
      if (!route.reachable()) continue;
      lines.push_back(fmt::format("route {} {} {} {} {}", source, target, route.distance.digits(),
                                  route.hops, route.via));
    }
  }
}

Watched watch(const Trial& trial) {
  Watched run;
  const auto note = [&](std::string_view what, bool happened) { run.reached[what] |= happened; };
  const Network* network = nullptr;
  std::size_t heading = 0;
  bool has_blockers = false;
  Observer observer;
  observer.on<RunStarted>([&](const RunStarted& event) {
    network = &event.network;
    has_blockers = false;
    note("several components", !run.lines.empty());
    heading = run.lines.size();
    run.lines.push_back(fmt::format("{}", fmt::join(event.component.nodes, " ")));
  });
  observer.on<MessagesSent>([&](const MessagesSent& event) {
    for (const SentMessage& message : event.messages()) {
      run.lines.push_back(line_of(event.round, message));
    }
  });
  for (const auto* rare : {"a good set", "a good set of several nodes", "a step of the hitting set",
                           "a second batch of z", "a hitting set of in-trees",
                           "the broadcast delivery", "a good draw after a bad one",
                           "a step whose draws all fail", "draws for the second blockers"}) {
    note(rare, false);
  }
  observer.on<SelectionMade>([&](const SelectionMade& event) {
    note("a good set", event.choice.is_good_set);
    note("a good set of several nodes", event.choice.nodes.size() > 1);
    const auto& draws = event.choice.draws;
    note("a good draw after a bad one", draws.size() > 1 && draws.back().good);
    note("a step whose draws all fail", !draws.empty() && !draws.back().good);
    note("draws for the second blockers", !draws.empty() && has_blockers);
  });
  observer.on<BlockersFound>([&](const BlockersFound&) { has_blockers = true; });
  observer.on<HittingStepMade>([&](const HittingStepMade& event) {
    note("a step of the hitting set", true);
    note("a second batch of z", event.step.z >= 4);
    note("a hitting set of in-trees", event.forest.direction == Direction::in);
  });
  observer.on<LabelsBroadcast>(
      [&](const LabelsBroadcast&) { note("the broadcast delivery", true); });
  observer.on<RunFinished>([&](const RunFinished& event) {
    run.lines[heading].insert(0, fmt::format("component {} ", event.cost.rounds));
    write_routes(run.lines, inspect(*network, event.routes).to_vector());
    const bool parcels =
        std::ranges::count(event.cost.steps, steps::round_robin, &StepCost::name) > 0;
    note("the frames", parcels && trial.options.schedule == Schedule::round_robin);
    note("the staged frames", parcels && trial.options.schedule == Schedule::staged);
    note("second blockers", !event.landmarks.second_blockers.empty());
    note("a bottleneck", !event.landmarks.bottlenecks.empty());
  });
  solve(trial.graph, trial.options, {.observer = &observer});
  const bool elected = trial.options.elect && trial.graph.size() > 1;
  note("an election", elected);
  note("ids past 64 bits", elected && trial.graph.name(trial.graph.size() - 1).size() > 20);
  const auto& edges = trial.graph.edges();
  note("a weight of zero", std::ranges::count(edges, Weight(), &Edge::weight) > 0);
  note("weights past 64 bits", std::ranges::any_of(edges, [](const Edge& edge) {
         return edge.weight > Weight(~std::uint64_t{0});
       }));
  return run;
}

std::string difference_on(const Trial& trial) {
  return first_difference(watch(trial).lines, extracted_run(trial));
}

Trial numbered_trial(std::uint64_t number) {
  Rng rng(number);
  // Two branches that chance hardly reaches, on graphs that are slow to compare. A point's set has
  // several nodes only where more than 16 are heavy.
  if (number % graphs_to_reach_all == 0) {
    return {unit_ring(rng.permutation(rng.between(17, 20))),
            {.hops = 1, .selection = Selection::set_first}};
  }
  if (number % graphs_to_reach_all == 1) return draw_ring_against_first_z(rng);

  const auto kind = rng.among(
      {GraphKind::any, GraphKind::any, GraphKind::long_paths, GraphKind::hubs, GraphKind::detours});
  Trial trial = draw_trial(rng, kind, rng.one_in(20) ? 24 : 11);
  if (trial.graph.size() > 8) trial.options.selection = Selection::paper;
  const Algorithm& with_hitting_sets =
      number % 4 == 1 ? pipelined_hitting_set : hitting_set_algorithm;
  trial.options.algorithm = number % 2 == 0 ? paper_algorithm : with_hitting_sets;
  // At this size only set-first makes draws, and without them randomized is the same as paper.
  if (number % 10 == 2 && trial.graph.size() <= 11) {
    trial.options.algorithm = randomized_algorithm;
    trial.options.selection = Selection::set_first;
    trial.options.seed = number;
  }
  if (number % 7 == 3) {
    trial.graph = with_sparse_ids(trial.graph, rng);
    trial.options.elect = true;
  }
  return trial;
}

}  // namespace

// A message comes first, since a component's rounds are in its first line.
std::string first_difference(const Lines& cpp, const Lines& coq) {
  std::string difference;
  for (std::size_t index = 0; index < std::max(cpp.size(), coq.size()); ++index) {
    const auto line = [&](const Lines& of) { return index < of.size() ? of[index] : "nothing"; };
    if (line(cpp) == line(coq)) continue;
    difference = both_sides(line(cpp), line(coq));
    if (!line(cpp).starts_with("component")) break;
  }
  return difference;
}

bool compare_runs(std::uint64_t first, std::uint64_t graphs) {
  std::map<std::string_view, Count> reached;
  Count messages = 0;
  for (std::uint64_t number = first; number < first + graphs; ++number) {
    const Trial trial = numbered_trial(number);
    const Watched run = watch(trial);
    if (run.lines != extracted_run(trial)) {
      const Trial least = minimise(trial, [](const Trial& t) { return !difference_on(t).empty(); });
      std::cout << "The C++ and Coq differ on graph " << number << ", which shrinks to\n"
                << least
                << "\nThe first difference (a message is round, sender, receiver, words):\n"
                << difference_on(least);
      return false;
    }
    for (const auto& [what, happened] : run.reached) reached[what] += happened ? 1 : 0;
    for (const std::string& line : run.lines) messages += line.starts_with("message") ? 1 : 0;
    if ((number + 1) % 1000 == 0) std::cerr << "to resume: --first " << number + 1 << '\n';
  }
  std::cout << fmt::format("the same {} messages and routes on {} graphs, of which\n", messages,
                           graphs);
  for (const auto& [what, times] : reached) std::cout << fmt::format("{:8} have {}\n", times, what);
  return graphs < graphs_to_reach_all ||
         std::ranges::none_of(reached, [](auto each) { return each.second == 0; });
}

}  // namespace congest::test
