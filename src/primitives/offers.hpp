/// @file
/// How a node weighs offers that come in any order.
#pragma once

#include <cassert>

#include "../graph/table.hpp"

namespace congest {

/// Considers the path `offer` followed by one `arc` from the neighbour `via`, and says whether
/// that lowered the label. Among equal offers the smallest `via` stays, whenever it came.
/// @pre offer.finite()
inline bool take_offer(Route& route, const Label& offer, const Weight& arc, NodeId via) {
  assert(offer.finite());
  if (route.reachable()) {
    auto order = compare_sum(offer.distance, arc, route.distance);
    if (order == 0) order = offer.hops + 1 <=> route.hops;
    if (order == 0 && via < route.via) route.via = via;
    if (order >= 0) return false;
  }
  route = {offer.distance + arc, offer.hops + 1, via};
  return true;
}

}  // namespace congest
