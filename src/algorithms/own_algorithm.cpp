/// @file
/// Fits a user's two functions into an Algorithm, and hands their bounds to the checks.

#include "algorithms/own_algorithm.hpp"

#include <algorithm>
#include <deque>
#include <stdexcept>
#include <utility>

#include "algorithms/listing.hpp"
#include "apsp/run.hpp"
#include "apsp/worst_case.hpp"
#include "check/checker.hpp"

namespace congest {
namespace {

struct OwnAlgorithm {
  std::string name;
  std::function<PerNode<std::vector<Route>>(Network&, const Options&)> drive;
  std::function<std::vector<StepBound>(std::uint64_t)> most_rounds;
};

// A deque, since an Algorithm points into its entry's name.
std::deque<OwnAlgorithm>& own_algorithms() {
  static std::deque<OwnAlgorithm> all;
  return all;
}

const OwnAlgorithm& own_of(const Options& options) {
  return *std::ranges::find(own_algorithms(), options.algorithm.name, &OwnAlgorithm::name);
}

// Even a run without checks must be able to put the answer into a Table.
void require_a_column(NodeView node, const std::vector<Route>& routes) {
  const NodeId n = node.network_size();
  const auto fits = [n](const Route& route) { return route.via == no_node || route.via < n; };
  if (routes.size() == n && std::ranges::all_of(routes, fits)) return;
  throw std::invalid_argument("a driver must return one route from each source at each node, " +
                              std::string("and the last edge of a route must come from a node"));
}

Outcome drive_own(Network& network, const Options& options, const Observer& /*observer*/) {
  network.enforce_word_limit(false);  // The driver may turn it on again.
  auto routes = own_of(options).drive(network, options);
  network.locally(local<require_a_column>, routes);
  return {std::move(routes), {}};
}

void note_own_bounds(RunChecker& checker, const RunStarted& event) {
  checker.run.note<std::vector<StepBound>>() =
      own_of(event.options).most_rounds(event.network.size());
}

void own_invariants(RunChecker& checker) { checker.after(note_own_bounds); }

std::vector<StepBound> own_bounds(const RunSummary& run) {
  return run.note<std::vector<StepBound>>();
}

// Up to here n³ fits into the 64 bits in which the user's function counts.
constexpr std::uint64_t most_nodes = 2'000'000;

WorstCase own_worst_case(std::uint64_t n, const Options& options) {
  if (n > most_nodes) {
    throw std::invalid_argument("the bounds of '" + own_of(options).name + "' are worked out in " +
                                "64 bits, and so for at most 2,000,000 nodes");
  }
  WorstCase worst;
  for (const auto& [name, rounds] : own_of(options).most_rounds(n)) {
    worst.steps.push_back({name, rounds});
  }
  return worst;
}

}  // namespace

Algorithm add_algorithm(std::string name,
                        std::function<PerNode<std::vector<Route>>(Network&, const Options&)> drive,
                        std::function<std::vector<StepBound>(std::uint64_t n)> most_rounds) {
  const auto refuse = [&](const char* cause) {
    throw std::invalid_argument("cannot add the algorithm '" + name + "': " + cause);
  };
  // A name goes into lists of flags and into the names of a study's files.
  if (name.empty() || name.starts_with('-') ||
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos) {
    refuse("a name has lower-case letters, digits and hyphens, and starts with no hyphen");
  }
  if (algorithm_named(name)) refuse("that name is taken");
  if (!drive || !most_rounds) refuse("it needs a driver and a bound");
  own_algorithms().push_back({std::move(name), std::move(drive), std::move(most_rounds)});
  const Algorithm algorithm(own_algorithms().back().name, drive_own, own_bounds,
                            {own_worst_case, most_nodes}, own_invariants);
  detail::append_to_list(algorithm);
  return algorithm;
}

bool detail::has_own_algorithms() { return !own_algorithms().empty(); }

}  // namespace congest
