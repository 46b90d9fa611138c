/// @file
/// How much memory a run may take; docs/commands.md gives the formula.
#pragma once

#include <cstdint>

#include "../graph/graph.hpp"
#include "options.hpp"

namespace congest {

/// The routes and the trees of a run, for each ordered pair of nodes in one component of the graph.
inline constexpr std::uint64_t usual_bytes_per_pair = 200;

/// The bytes to set aside for a run.
std::uint64_t memory_needed(const Graph& graph, const Options& options);

}  // namespace congest
