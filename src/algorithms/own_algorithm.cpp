/// @file
/// Fits a user's functions into an Algorithm, and hands their bounds to the checks.

#include "algorithms/own_algorithm.hpp"

#include <algorithm>
#include <deque>
#include <optional>
#include <stdexcept>
#include <utility>

#include "algorithms/listing.hpp"
#include "algorithms/own_parts.hpp"
#include "algorithms/paper/paper.hpp"
#include "check/checker.hpp"
#include "graph/integer_roots.hpp"
#include "steps/contracts.hpp"

namespace congest {
namespace {

struct OwnAlgorithm {
  std::string name;
  Algorithm::Problem problem = Algorithm::Problem::all_pairs;
  WholeRun whole_run = WholeRun::own;
  std::function<Outcome(Network&, const Options&, const Observer&)> drive;
  // For n nodes. A finished run also says how many blockers it has found.
  std::function<WorstCase(Count n, const Options&, std::optional<Count> blockers)> bound;
};

// A deque, since an Algorithm points into its entry's name.
std::deque<OwnAlgorithm>& own_algorithms() {
  static std::deque<OwnAlgorithm> all;
  return all;
}

const OwnAlgorithm& own_of(const Options& options) {
  return *std::ranges::find(own_algorithms(), options.algorithm.name, &OwnAlgorithm::name);
}

Outcome drive_own(Network& network, const Options& options, const Observer& observer) {
  return own_of(options).drive(network, options, observer);
}

struct OptionsOfRun {
  const Options* options = nullptr;
};

struct AnswersGiven {
  const std::function<std::string(const Graph&)>& judge;
};

void note_options(RunChecker& checker, const RunStarted& event) {
  checker.run.note<OptionsOfRun>() = {&event.options};
  checker.whole_run = own_of(event.options).whole_run;
}

void judge_answers(RunChecker& checker, const AnswersGiven& event) {
  const std::string complaint = event.judge(checker.solved().graph());
  if (!complaint.empty()) checker.results.fail("1.1", {}, complaint);
  checker.results.reach("1.1", checker.run.scale.nodes);
}

void own_invariants(RunChecker& checker) {
  checker.after(note_options);
  checker.after(judge_answers);
}

std::vector<StepBound> own_bounds(const RunSummary& run) {
  // No run gets this far, and the sum of a few hundred such steps still fits 64 bits.
  constexpr Round endless = Round{1} << 54U;
  const Options& options = *run.note<OptionsOfRun>().options;
  const WorstCase most =
      own_of(options).bound(run.scale.nodes, options, run.landmarks.blockers.size());
  std::vector<StepBound> bounds;
  bounds.reserve(most.steps.size());
  for (const auto& [name, rounds] : most.steps) {
    bounds.push_back({name, rounds < endless ? rounds.word() : endless});
  }
  return bounds;
}

// Up to here n³ fits into the 64 bits in which the user's function counts.
constexpr std::uint64_t most_nodes = 2'000'000;

WorstCase own_worst_case(std::uint64_t n, const Options& options) {
  if (n > most_nodes) {
    throw std::invalid_argument("the bounds of '" + own_of(options).name + "' are worked out in " +
                                "64 bits, and so for at most 2,000,000 nodes");
  }
  return own_of(options).bound(n, options, std::nullopt);
}

// `is_complete` says whether the user has given every function.
Algorithm add(OwnAlgorithm own, bool is_complete) {
  const std::string& name = own.name;
  const auto refuse = [&](const char* cause) {
    throw std::invalid_argument("cannot add the algorithm '" + name + "': " + cause);
  };
  // A name goes into lists of flags and into the names of a study's files.
  if (name.empty() || name.starts_with('-') ||
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos) {
    refuse("a name has lower-case letters, digits and hyphens, and starts with no hyphen");
  }
  if (algorithm_named(name)) refuse("that name is taken");
  if (!is_complete) refuse("it needs a driver and a bound");
  const OwnAlgorithm& listed = own_algorithms().emplace_back(std::move(own));
  Algorithm algorithm(listed.name, drive_own, own_bounds, {own_worst_case, most_nodes},
                      own_invariants);
  algorithm.problem = listed.problem;
  detail::append_to_list(algorithm);
  return algorithm;
}

}  // namespace

Algorithm add_algorithm(std::string name,
                        std::function<PerNode<std::vector<Route>>(Network&, const Options&)> drive,
                        std::function<std::vector<StepBound>(std::uint64_t n)> most_rounds) {
  const bool is_complete = drive && most_rounds;
  OwnAlgorithm own{.name = std::move(name), .whole_run = WholeRun::all_pairs};
  own.drive = [drive = std::move(drive)](Network& network, const Options& options,
                                         const Observer&) {
    network.enforce_word_limit(false);  // The driver may turn it on again.
    Outcome outcome{drive(network, options)};
    require_routes(network, outcome.routes, network.size());
    return outcome;
  };
  own.bound = [most_rounds = std::move(most_rounds)](Count n, const Options&,
                                                     std::optional<Count>) {
    WorstCase worst;
    for (const auto& [step, rounds] : most_rounds(n)) worst.steps.push_back({step, rounds});
    return worst;
  };
  return add(std::move(own), is_complete);
}

Algorithm add_algorithm_from_parts(std::string name, Parts parts, HeightRule hops) {
  parts = {under_contract(parts.trees), under_contract(parts.blockers),
           under_contract(parts.delivery), under_contract(parts.extension)};
  if (!hops) hops = ceil_cbrt;
  const auto hops_for = [hops](Count n, const Options& options) {
    return options.hops ? *options.hops : height_by(hops, n);
  };
  OwnAlgorithm own{.name = std::move(name)};
  own.drive = [=](Network& network, const Options& options, const Observer& observer) {
    Run run(network, options, observer);
    return all_pairs(run, parts, hops_for(network.size(), options));
  };
  own.bound = [=](Count n, const Options& options, std::optional<Count> blockers) {
    return sum_of_parts(parts, {n, n, hops_for(n, options), options}, blockers);
  };
  return add(std::move(own), true);
}

Algorithm add_sources_algorithm(
    std::string name,
    std::function<PerNode<std::vector<Route>>(Run&, const std::vector<NodeId>& sources)> drive,
    StepLimits bound) {
  const bool is_complete = drive && bound;
  OwnAlgorithm own{.name = std::move(name), .problem = Algorithm::Problem::from_sources};
  own.drive = [drive = std::move(drive)](Network& network, const Options& options,
                                         const Observer& observer) {
    const std::vector<NodeId> sources = options.sources.value_or(std::vector<NodeId>());
    if (sources.empty()) return Outcome{network.per_node<std::vector<Route>>()};
    Run run(network, options, observer);
    Outcome outcome{drive(run, sources)};
    require_routes(network, outcome.routes, sources.size());
    return outcome;
  };
  own.bound = [bound = std::move(bound)](Count n, const Options& options, std::optional<Count>) {
    const Count sources = options.sources ? std::min<Count>(n, options.sources->size()) : n;
    WorstCase worst{bound({n, sources, 0, options}), "k = " + std::to_string(sources)};
    worst.steps.insert(worst.steps.begin(), {steps::leader_tree, leader_tree_rounds(n)});
    return worst;
  };
  return add(std::move(own), is_complete);
}

Algorithm detail::add_problem(std::string name, ProblemDriver drive, StepLimits bound) {
  const bool is_complete = drive && bound;
  OwnAlgorithm own{.name = std::move(name), .problem = Algorithm::Problem::other};
  own.drive = [drive = std::move(drive)](Network& network, const Options& options,
                                         const Observer& observer) {
    drive(network, options, observer);
    return Outcome{network.per_node<std::vector<Route>>()};
  };
  own.bound = [bound = std::move(bound)](Count n, const Options& options, std::optional<Count>) {
    return WorstCase{bound({n, n, 0, options})};
  };
  return add(std::move(own), is_complete);
}

void detail::show_answers(const Observer& observer,
                          const std::function<std::string(const Graph&)>& judge) {
  observer.show(AnswersGiven{judge});
}

bool detail::has_own_algorithms() { return !own_algorithms().empty(); }

}  // namespace congest
