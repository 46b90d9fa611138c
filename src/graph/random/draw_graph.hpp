/// @file
/// Random graphs for properties. A seed fixes the result.
#pragma once

#include <cstdint>

#include "../graph.hpp"
#include "rng.hpp"

namespace congest::detail {

/// What a drawn graph is likely to provoke. Each kind comes with shuffled ids, and with unit, tied,
/// zero, power-of-two, 200-bit and fractional weights.
enum class GraphKind : std::uint8_t {
  any,         ///< Every family, arbitrary graphs in several components, and all of the below.
  long_paths,  ///< Rings and paths with heavy chords: blockers, and second blockers.
  hubs,        ///< Wheels, grids, trees and stars: bottlenecks.
  detours,     ///< Light chains beside heavy arcs: labels improve late, and tie.
};

/// A graph of 1 to `most_nodes` nodes, more often large than small.
Graph draw_graph(Rng& rng, GraphKind kind, NodeId most_nodes);

}  // namespace congest::detail
