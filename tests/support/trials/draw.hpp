// Random graphs and trials. A seed fixes the result.
#pragma once

#include "graph/random/draw_graph.hpp"
#include "support/trials/rng.hpp"
#include "support/trials/trial.hpp"

namespace congest::test {

using detail::draw_graph;
using detail::GraphKind;

// A graph from draw_graph, with any h, either schedule, and the paper's algorithm or its randomized
// variant.
Trial draw_trial(Rng& rng, GraphKind kind, NodeId most_nodes);

// An ε or a δ from all of the allowed range, often a plain one.
Ratio draw_constant(Rng& rng);

// In every second case, replaces ε and δ by drawn ones.
void vary_constants(Options& options, Rng& rng);

// Such a graph, fitted to a rival of Table 1. Its first limit is mostly so small that the samples
// or the blockers are needed, and that steps are repeated.
Trial draw_rival_trial(Rng& rng, const Algorithm& rival, NodeId most_nodes);

// A ring with so many heavy nodes that a point's set has several, and `set-first`. Its order often
// puts them on one path, which makes sets that cover enough of the phase but not of the stage.
Trial draw_wide_ring(Rng& rng);

// The graph with ids for an election, which rise by gaps of up to 200 bits.
Graph with_sparse_ids(Graph graph, Rng& rng);

}  // namespace congest::test
