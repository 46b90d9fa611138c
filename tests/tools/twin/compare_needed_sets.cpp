// The paper's own threshold asks for a set only among 3,491 nodes or more, which is far more than
// the extracted network can run. So the C++ runs all nodes, and single nodes of the extracted
// program are given the mail that they got in the C++, and have to send the same messages.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <future>
#include <iostream>
#include <limits>
#include <stdexcept>

#include "apsp/observer.hpp"
#include "steps/blocker/events.hpp"
#include "support/trials/draw.hpp"
#include "support/trials/instances.hpp"
#include "tools/twin/comparison.hpp"
#include "tools/twin/extracted.hpp"

namespace congest::test {
namespace {

constexpr NodeId least_ring_that_needs_a_set = 3491;
// On that ring a set has one of every 16 ids, so these hold a member other than the leader.
constexpr NodeId recorded_nodes = 32;

// The start of a run of the C++: its first selection step, and the pass that follows, in which the
// nodes show which paths they take to be covered.
struct Opening {
  Round rounds = std::numeric_limits<Round>::max();
  Choice choice;
  Lines draws;
  std::vector<std::pair<Round, SentMessage>> messages;  // From and to the recorded nodes.
};

Opening opening_of(const Trial& trial) {
  struct Enough {};
  Opening run;
  const Network* network = nullptr;
  Observer observer;
  record_draws(observer, run.draws);
  observer.on<RunStarted>([&](const RunStarted& event) { network = &event.network; });
  observer.on<SelectionMade>([&](const SelectionMade& event) {
    run.choice = {.single_node_suffices = event.choice.single_node_suffices,
                  .is_good_set = event.choice.is_good_set,
                  .nodes = event.choice.nodes};
    run.rounds = network->clock() + trial.graph.size();
  });
  observer.on<MessagesSent>([&](const MessagesSent& event) {
    if (event.round > run.rounds) throw Enough{};
    for (const SentMessage& message : event.messages()) {
      if (std::min(message.sender, message.receiver) >= recorded_nodes) continue;
      run.messages.emplace_back(event.round, message);
    }
  });
  try {
    solve(trial.graph, trial.options, {.observer = &observer});
  } catch (const Enough&) {
    return run;
  }
  throw std::logic_error("the run ended with its first selection step");
}

// The leader, and of the other nodes the first that is in the set and the first that is not.
std::vector<NodeId> nodes_to_follow(const std::vector<NodeId>& set) {
  const NodeId member = set.at(set.at(0) == leader ? 1 : 0);
  return {leader, member, member == 1 ? 2U : 1U};
}

struct Outcome {
  bool same = false;
  std::string report;
};

Outcome compare_opening(const Trial& trial) {
  const std::string_view name = trial.options.algorithm.name;
  const Opening run = opening_of(trial);
  if (run.choice.single_node_suffices || !run.choice.is_good_set) {
    return {false, fmt::format("{} did not need and find a set in its first step\n", name)};
  }
  const std::vector<NodeId> nodes = nodes_to_follow(run.choice.nodes);
  Lines given = run.draws;
  given.push_back(fmt::format("follow {} {}", run.rounds, fmt::join(nodes, " ")));
  Lines sent;
  for (const NodeId node : nodes) {
    for (const auto& [round, message] : run.messages) {
      if (message.sender == node) sent.push_back(line_of(round, message));
      if (message.receiver == node) given.push_back(line_of(round, message));
    }
  }
  const std::string difference = first_difference(sent, extracted_replay(trial, given));
  if (!difference.empty()) {
    return {false,
            fmt::format("The C++ and Coq differ where {} needs a set:\n{}", name, difference)};
  }
  return {true, fmt::format("the same {} messages from nodes {}, where {} needs a set and takes {} "
                            "of {} nodes\n",
                            sent.size(), fmt::join(nodes, ", "), name, run.choice.nodes.size(),
                            trial.graph.size())};
}

}  // namespace

bool compare_needed_sets() {
  const Graph ring = unit_ring(Rng(1).permutation(least_ring_that_needs_a_set));
  auto drawing = std::async(std::launch::async, compare_opening,
                            Trial{ring, {.algorithm = randomized_algorithm, .hops = 1}});
  const Outcome searched = compare_opening({ring, {.algorithm = paper_algorithm, .hops = 1}});
  const Outcome drawn = drawing.get();
  std::cout << searched.report << drawn.report;
  return searched.same && drawn.same;
}

}  // namespace congest::test
