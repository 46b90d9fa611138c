// Random graphs and trials. A seed fixes the result.
#pragma once

#include <cstdint>

#include "trials/dice.hpp"
#include "trials/trial.hpp"

namespace congest::test {

// What a drawn graph is likely to provoke. Each kind comes with shuffled ids, and with unit, tied,
// zero, power-of-two, 200-bit and fractional weights.
enum class Terrain : std::uint8_t {
  any,         // Every family, arbitrary graphs in several pieces, and all of the below.
  long_paths,  // Rings and paths with heavy chords: blockers, and second blockers.
  hubs,        // Wheels, grids, trees and stars: bottlenecks.
  detours,     // Light chains beside heavy arcs: labels improve late, and tie.
};

// A graph of 1 to `most_nodes` nodes, more often large than small.
Graph draw_graph(Dice& dice, Terrain terrain, NodeId most_nodes);

// Such a graph, with any h, either schedule, and the paper's algorithm or its randomized variant.
Trial draw_trial(Dice& dice, Terrain terrain, NodeId most_nodes);

// A ring with so many heavy nodes that a point's set has several, and `set-first`. Its order often
// puts them on one path, which makes sets that cover enough of the phase but not of the stage.
Trial draw_wide_ring(Dice& dice);

}  // namespace congest::test
