/// @file
/// What a user chooses about a run.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "graph/label.hpp"

namespace congest {

class Network;
class Observer;
struct Options;
struct Outcome;

/// An algorithm for all-pairs shortest paths. Use the constants that the library declares.
struct Algorithm {
  std::string_view name;  ///< As on the command line.
  /// The driver. Its signature is internal.
  Outcome (*drive)(Network&, const Options&, Observer&);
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
