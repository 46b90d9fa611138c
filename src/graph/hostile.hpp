/// @file
/// The families that are built against an algorithm. proofs-notes/hostile.md says how each works.
#pragma once

#include "generators.hpp"

namespace congest {

/// The graph of a family on so many `nodes`. @pre is_hostile(family), and there is a node.
Graph hostile_graph(Family family, NodeId nodes);

}  // namespace congest
