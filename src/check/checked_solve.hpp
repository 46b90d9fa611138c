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
/// On a large graph some checks run on a second thread. The observer is still called on the calling
/// thread, but may be shown further steps after a violation.
///
/// @code
/// const auto [solution, findings] = checked_solve(graph);
/// if (findings.violation) std::cerr << findings.violation->describe();
/// @endcode
/// @param graph The network, whose weights may be zero and whose edges may be one-way.
/// @param options The algorithm and its parameters. By default it is the paper's.
/// @param environment Who watches the run, and which processes share it. By default there are none.
/// @throws std::invalid_argument if `options.hops` is zero, or the algorithm refuses the graph.
CheckedSolution checked_solve(const Graph& graph, const Options& options = {},
                              const RunEnvironment& environment = {});

}  // namespace congest
