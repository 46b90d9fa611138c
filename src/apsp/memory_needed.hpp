/// @file
/// The least memory that a run surely needs. congest/memory/limit.hpp holds it to a limit.
#pragma once

#include <cstdint>

#include "../graph/graph.hpp"
#include "options.hpp"

namespace congest {

/// What most checked runs stay under, for each ordered pair of nodes in one component. It is a
/// guide to how many runs fit side by side, and no reason to refuse one.
inline constexpr std::uint64_t usual_bytes_per_pair = 200;

/// The bytes that every run on `graph` holds at some time. Most runs need several times as much.
std::uint64_t memory_needed(const Graph& graph, const Options& options);

/// The same for a connected graph that is not built yet, of so many `nodes` and at least so many
/// `edges`.
std::uint64_t memory_needed(NodeId nodes, std::uint64_t edges, const Options& options);

}  // namespace congest
