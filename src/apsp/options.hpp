/// @file
/// What a user chooses about a run.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "graph/label.hpp"

namespace congest {

class Network;
class Observer;
struct Options;
struct Outcome;
struct StepBound;
class RunChecker;
struct RunSummary;

/// An algorithm for all-pairs shortest paths. Use the constants that the library declares: of the
/// members, only the name is stable.
struct Algorithm {
  /// Chains the protocols on one connected network.
  using Driver = Outcome(Network&, const Options&, const Observer&);
  /// The most rounds that each step may take. A step that it leaves out may take none.
  using Bounds = std::vector<StepBound>(const RunSummary&);
  /// Subscribes the algorithm's own invariants to a checked run.
  using Invariants = void(RunChecker&);

  /// Holds nothing until it is assigned.
  constexpr Algorithm() = default;
  /// There is no algorithm without a bound.
  constexpr Algorithm(std::string_view called, Driver& driver, Bounds& most_rounds,
                      Invariants* own = nullptr)
      : name(called), drive(driver), bounds(most_rounds), invariants(own) {}

  std::string_view name;             ///< As on the command line.
  Driver* drive = nullptr;           ///< What it does.
  Bounds* bounds = nullptr;          ///< What it may cost.
  Invariants* invariants = nullptr;  ///< Besides those of the shared steps; may be null.
};

/// The paper's deterministic algorithm.
extern const Algorithm paper_algorithm;
/// The same with the randomized blocker set, Algorithm 2.
extern const Algorithm randomized_algorithm;

/// How a selection step of the blocker set chooses between one node and a set.
enum class Selection : bool {
  paper,      ///< A set only when no single node covers enough, which takes thousands of nodes.
  set_first,  ///< A set wherever a cheap search finds a good one, so that small graphs use sets.
};

/// How distances are sent up the blockers' trees.
enum class Schedule : bool {
  round_robin,  ///< Algorithm 9: the next blocker that has a message waiting.
  staged,       ///< Algorithm 10: a fixed slot in each frame for each blocker still open.
};

/// The choices of a run. Every node knows them.
struct Options {
  Algorithm algorithm = paper_algorithm;      ///< What to run.
  std::optional<Hops> hops;                   ///< h, at least 1; else the algorithm's own.
  Selection selection = Selection::paper;     ///< For both blocker sets.
  Schedule schedule = Schedule::round_robin;  ///< For the delivery to the blockers.
  std::uint64_t seed = 1;                     ///< For the leader's draws, if it makes any.
};

}  // namespace congest
