/// @file
/// Holds a part that a user has chosen to its contract. The library's methods show their results
/// to the observer themselves. A user's part need not, so it is wrapped in a part that does. Not a
/// stable interface.
#pragma once

#include <vector>

#include "parts.hpp"

namespace congest {

/// Algorithm 1 begins on this network, whatever its parts.
struct AlgorithmOneStarts {};

/// Algorithm 1 is about to run one place of the paper without its repair.
struct RepairLeftOut {
  /// Whether the lemmas are still to be checked. They state the repaired algorithm, so one of them
  /// would mostly end the run before the wrong answer could be seen.
  bool checks_lemmas;
};

/// A user's TreesPart, BlockerPart, DeliveryPart or ExtensionPart has ended.
struct PartEnded {
  const char* part;  ///< Which kind, in words.
  Round rounds;      ///< What it took.
  Weight bound;      ///< What its own bound allows.
};

/// A user's BlockerPart has returned.
struct BlockersReturned {
  const Forest& forest;                 ///< The trees.
  const std::vector<NodeId>& blockers;  ///< In increasing order.
  BlockerBound bound;                   ///< Its own.
};

/// Step 6 of Algorithm 1 is over, by whichever DeliveryPart.
struct LabelsDelivered {
  const std::vector<NodeId>& blockers;  ///< Q
  const Delivery& delivery;             ///< What the part returned.
};

/// The same part, which also shows what it returns and how long it took. A result that later
/// steps could not even read ends the run with std::invalid_argument, unless a check has ended it.
/// @throws std::invalid_argument if one of the part's functions is empty.
TreesPart under_contract(TreesPart part);
/// @copydoc under_contract(TreesPart)
BlockerPart under_contract(BlockerPart part);
/// @copydoc under_contract(TreesPart)
DeliveryPart under_contract(DeliveryPart part);
/// @copydoc under_contract(TreesPart)
ExtensionPart under_contract(ExtensionPart part);

/// Makes sure that every node has so many `routes`, and that each last edge comes from a node, as
/// a Table needs. @throws std::invalid_argument
void require_routes(const Network& network, const PerNode<std::vector<Route>>& routes,
                    Count sources);

}  // namespace congest
