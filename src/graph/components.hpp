/// @file
/// Splits a graph into the separate networks that it consists of.
#pragma once

#include <vector>

#include "graph.hpp"

namespace congest {

/// A weakly connected component of a graph.
struct Component {
  std::vector<NodeId> nodes;  ///< The whole graph's id for each id of `graph`; increasing.
  Graph graph;                ///< The component alone, with its nodes' names.
};

/// The weakly connected components, in the order of their smallest nodes.
std::vector<Component> split_into_components(const Graph& graph);

}  // namespace congest
