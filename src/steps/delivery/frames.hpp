/// @file
/// The timetable of the round robin, which every node works out from n and q = |Q|.
#pragma once

#include <algorithm>

#include "../../congest/model.hpp"
#include "../../graph/integer_roots.hpp"

namespace congest {

/// K = ⌊n√q⌋, the most messages that a node may have to pass on.
constexpr Count load_limit(Count nodes, Count blockers) {
  return floor_sqrt(nodes * nodes * blockers);
}

/// The rounds of frame f, from 1. A node still serves only blockers for which it has at least f
/// messages in all, and there are at most K / f of those.
constexpr Round frame_length(Count frame, Count blockers, Count limit) {
  return std::min(blockers, limit / frame);
}

}  // namespace congest
