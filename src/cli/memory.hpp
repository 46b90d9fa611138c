/// @file
/// Refuses a run that would not fit in memory.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "apsp/options.hpp"
#include "graph/graph.hpp"

namespace congest::cli {

/// The bytes that this process can get: the least of the free memory, its control group's limit
/// and its own limits, as far as the system tells them.
std::uint64_t memory_available();

/// @throws InputError, naming `file`, if a share of 1 / `ranks` of the run needs more than
/// `limit_mib`, or else more than is available.
void require_memory(const std::string& file, const Graph& graph, const Options& options,
                    std::uint32_t ranks, std::optional<std::uint32_t> limit_mib);

}  // namespace congest::cli
