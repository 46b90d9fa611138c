/// @file
/// Refuses a run that would not fit in memory.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "../apsp/options.hpp"
#include "../graph/graph.hpp"

namespace congest::cli {

/// The bytes that a process can get, as far as the system tells.
struct AvailableMemory {
  std::string host;          ///< Where it runs.
  std::uint64_t shared = 0;  ///< With the others there: the free memory, or the control group's.
  std::uint64_t own = 0;     ///< By `ulimit`.
};

/// The memory of this process.
AvailableMemory available_memory();

/// Takes each process, with one of the `memories`, to need an equal share of the run.
/// @throws InputError, naming `file`, if a process or a host lacks the memory. `limit_mib` stands
/// for all that a host has.
void require_memory(const std::string& file, const Graph& graph, const Options& options,
                    const std::vector<AvailableMemory>& memories,
                    std::optional<std::uint32_t> limit_mib);

}  // namespace congest::cli
