/// @file
/// Where the page draws the nodes.
#pragma once

#include <vector>

#include "../../graph/graph.hpp"

namespace congest {

/// A position for each node, within the unit square.
struct Drawing {
  std::vector<Position> positions;  ///< By node; y points up.
  bool from_file = false;           ///< Else they follow from the links alone.
};

/// The graph's own positions, if it has any that can be drawn. Else Boost.Graph's Kamada-Kawai
/// layout of each component by hops, with the components side by side.
Drawing draw(const Graph& graph);

}  // namespace congest
