/// @file
/// The search of the scaling algorithm, for distances that all nodes know nearly.
#pragma once

#include <vector>

#include "../../steps/sampling/draws.hpp"
#include "../../steps/searches/search.hpp"

namespace congest::rivals {

/// What the nodes know of the distances before a timed search.
struct DistanceRange {
  PerNode<std::vector<Weight>> bases;  ///< By source. No arc lets the distance less its base fall.
  Count most_excess = 0;               ///< M. No distance exceeds its base by more.
};

/// Carries the finite labels in `starts` at most k arcs further, in at most
/// c(2√(sk·max(M, 1)) + s + M + k) rounds for c = `slot_rounds`. The distances are those of a
/// search, unless a message had to wait past its slot.
PerNode<Labels> timed_search(Run& run, const PerNode<Links>& links, const NodeDraws& draws,
                             const Search& search, const DistanceRange& range, Round slot_rounds,
                             PerNode<Labels> starts);

}  // namespace congest::rivals
