/// @file
/// Runs an algorithm with every statement checked and every answer compared with Dijkstra's.
#pragma once

#include <optional>

#include "../apsp/solve.hpp"
#include "findings.hpp"

namespace congest {

/// The outcome of a checked run.
struct CheckedSolution {
  std::optional<Solution> solution;  ///< Absent exactly when there is a violation.
  Findings findings;                 ///< What the checks found.
};

/// As solve(), with the same messages. The first violation ends the run, and so does a node that
/// breaks the CONGEST model; neither is thrown. In a cluster each process returns what it has seen
/// itself, and after a violation the others may wait for it, so the caller must end the job.
///
/// @code
/// const auto [solution, findings] = checked_solve(graph);
/// if (findings.violation) std::cerr << findings.violation->describe();
/// @endcode
/// @throws std::invalid_argument if `options.hops` is zero, or the algorithm refuses the graph.
CheckedSolution checked_solve(const Graph& graph, const Options& options = {},
                              const RunEnvironment& environment = {});

}  // namespace congest
