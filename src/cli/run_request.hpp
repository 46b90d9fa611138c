/// @file
/// What `solve` and `path` share: the flags of a run, the run itself, and what follows a violation.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <vector>

#include "../check/checked_solve.hpp"
#include "graph_input.hpp"
#include "memory.hpp"
#include "progress_line.hpp"

namespace congest::cli {

/// The greatest value of `--hops`.
inline constexpr Hops most_hops_asked = 1'000'000;

/// A run as the command line asks for it.
struct RunRequest {
  GraphInput graph;                         ///< What to read.
  Options options;                          ///< What to run.
  bool check = true;                        ///< Whether the invariants and the oracle are on.
  std::optional<std::uint32_t> memory_mib;  ///< Else what the machine has available.
  std::optional<std::string> sources;       ///< Their names, as typed.

  /// Reads the graph. @throws InputError also if its run surely would not fit in those `memories`.
  [[nodiscard]] GraphFile read(const std::vector<AvailableMemory>& memories = {
                                   available_memory()}) const;
  /// The options, with the sources looked up in the graph that was read. @throws InputError
  [[nodiscard]] Options options_for(const GraphFile& file) const;
  /// Does a command's `work` within the limit on memory of the first of those processes.
  /// @throws InputError, which says what the work was doing, if the memory runs out.
  Status within_limit(const std::function<Status(ProgressLine&)>& work,
                      const std::vector<AvailableMemory>& memories = {available_memory()}) const;
};

/// Whether the program has an algorithm for some sources, and so offers the flags for one.
bool offers_sources();

/// A command's `own` flags, and those that choose the algorithm and its parameters.
std::vector<Flag> with_algorithm_flags(Options& options, std::vector<Flag> own);

/// The argument `GRAPH`, a command's `own` flags, and the flags of a run and of reading.
std::vector<Flag> with_run_flags(RunRequest& request, std::vector<Flag> own);

/// Runs with or without checks. Without, the findings are empty.
CheckedSolution perform(const Graph& graph, const Options& options, bool check,
                        const RunEnvironment& environment);

/// Saves the graph of a failed run in the current folder, and says how to run it again.
void save_for_replay(std::ostream& out, const Graph& graph, const Options& options);

}  // namespace congest::cli
