/// @file
/// A family of graphs on which distance vectors take about n²/16 rounds.
#pragma once

#include "graph/graph.hpp"

namespace congest {

/// A directed graph in which about half of the nodes are sources whose labels queue up at two
/// gates. A label that leaves one gate runs down a chain of n/4 nodes, each of which has a better
/// shortcut to the other gate than the one before. That gate then passes on one correction per
/// round, and its own queue waits.
/// @throws std::invalid_argument if there are fewer than 2 nodes.
Graph distance_vector_trap(NodeId nodes);

}  // namespace congest
