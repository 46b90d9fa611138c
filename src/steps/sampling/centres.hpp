/// @file
/// Gives the random centres their true labels from all sources.
#pragma once

#include <functional>
#include <vector>

#include "../searches/search.hpp"
#include "draws.hpp"

namespace congest::rivals {

/// What the nodes know of the centres.
struct Served {
  PerNode<Routes> toward;  ///< The true routes to the centres.
  PerNode<Labels> starts;  ///< By source: at a centre all true labels, else its own empty path.
};
/// Gives the centres their labels from all sources. `search_toward(failures)` is a search from
/// them on reversed arcs, which is exact after enough failures.
Served serve_centres(Run& run, const PerNode<Links>& links, const NodeDraws& draws,
                     const std::function<PerNode<Labels>(unsigned)>& search_toward);
/// The second half of serve_centres(), which adds to `starts` the labels from the sources that are
/// no centres.
void deliver(Run& run, const PerNode<Links>& links, const NodeDraws& draws,
             const PerNode<Routes>& toward, PerNode<Labels>& starts);

/// Subscribes the invariants of the searches and of the centres. The checks define it.
Algorithm::Invariants centre_invariants;

/// The centres have broadcast their labels for each other.
struct CentresJoined {
  Count centres;  ///< q
};

/// The delivery has found the greatest load.
struct LoadsCounted {
  Count centres;  ///< q
  Count relays;   ///< ρ, so far.
};

/// Messages are about to climb the centres' in-trees, through a priority queue on each link.
struct ClimbStarts {
  const std::vector<NodeId>& centres;  ///< In increasing order.
  const NodeDraws& draws;              ///< They give the random delays.
  const PerNode<Routes>& toward;       ///< The routes to the centres.
  bool carries_labels;                 ///< Else the messages are the sizes of subtrees.
};

/// Those messages have all arrived.
struct ClimbEnds {};

/// The delivery is over.
struct DeliveryEnds {
  const std::vector<NodeId>& centres;  ///< In increasing order.
  const PerNode<Count>& loads;         ///< From the last count.
  const PerNode<Labels>& labels;       ///< By source.
};

}  // namespace congest::rivals
