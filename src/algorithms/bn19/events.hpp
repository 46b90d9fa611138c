/// @file
/// What `bn19` shows its observer.
#pragma once

#include <vector>

#include "../../steps/sampling/draws.hpp"

namespace congest::rivals {

/// A pass of the filtered broadcast is about to run.
struct FilterStarts {
  const std::vector<NodeId>& sources;  ///< Those of the current level.
  const NodeDraws& draws;              ///< They give the random delays.
  const PerNode<Routes>& routes;       ///< From the nodes of the higher levels.
};

/// That pass has fallen quiet.
struct FilterEnds {};

/// The best path from a source that passes a node of a higher level.
struct Through {
  Label label;               ///< Of all of it.
  NodeId between = no_node;  ///< That node.
};

/// A pass of the filtered broadcast is over.
struct Filtered {
  const std::vector<NodeId>& between;            ///< The nodes of this pass and the earlier ones.
  const PerNode<Labels>& near;                   ///< From the phase's search.
  const PerNode<std::vector<Through>>& through;  ///< By source.
};

/// Subscribes the invariants of `bn19`.
Algorithm::Invariants bn19_invariants;

}  // namespace congest::rivals
