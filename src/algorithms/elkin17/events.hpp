/// @file
/// What `elkin17` shows its observer.
#pragma once

#include <compare>
#include <vector>

#include "../../steps/searches/common.hpp"

namespace congest::rivals {

/// A centre, as another node knows it.
struct NearCentre {
  Label label;              ///< Of the path from it.
  NodeId centre = no_node;  ///< Its id.

  /// Orders by label, then by id.
  friend std::strong_ordering operator<=>(const NearCentre&, const NearCentre&) = default;
};

/// Each node knows its nearest centres, and all know the shortcuts.
struct NearestFound {
  const std::vector<NodeId>& centres;               ///< In increasing order.
  Count shortcuts;                                  ///< κ
  const PerNode<std::vector<NearCentre>>& nearest;  ///< In increasing order.
};

/// The iterations over the shortcuts are over.
struct Iterated {
  const std::vector<NodeId>& centres;  ///< In increasing order.
  Count shortcuts;                     ///< κ
  Hops limit;                          ///< k
  Count iterations;                    ///< How many there were.
  const PerNode<Labels>& labels;       ///< By source.
};

/// Subscribes the invariants of `elkin17`.
Algorithm::Invariants elkin17_invariants;

}  // namespace congest::rivals
