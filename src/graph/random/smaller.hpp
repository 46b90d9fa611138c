/// @file
/// Shrinks a counterexample.
#pragma once

#include <vector>

#include "../graph.hpp"

namespace congest::detail {

/// The graph without one node. Later nodes move down by one, so ties still break the same way.
Graph without_node(const Graph& graph, NodeId node);

/// The graphs one step simpler, boldest first: fewer nodes, fewer edges, smaller weights.
std::vector<Graph> smaller(const Graph& graph);

}  // namespace congest::detail
