/// @file
/// What `unit-weight` shows its observer.
#pragma once

#include <vector>

#include "../../steps/searches/common.hpp"

namespace congest::rivals {

/// The lists for equal weights are about to run.
struct HopListsStart {};

/// Those lists have run.
struct HopListsEnd {};

/// An entry that a node has sent.
struct HopEntry {
  NodeId source = no_node;  ///< x
  Hops hops = 0;            ///< The hops from x.
  Round sent_in = 0;        ///< Its round.
};

/// What each node has sent. The checks make this event from what crossed the links.
struct HopsListed {
  const PerNode<std::vector<HopEntry>>& sent;  ///< In the order of the rounds.
};

/// Subscribes the invariants of `unit-weight`.
Algorithm::Invariants unit_weight_invariants;

}  // namespace congest::rivals
