/// @file
/// The worst case of the hitting set, for the closed forms of other algorithms that use it.
/// Include this from sources only: it brings in Boost.
#pragma once

#include "../paper/closed_form.hpp"

namespace congest {

/// For so many `trees` of that `height`, on any network of so many `nodes`. All are positive.
BlockerLimits hitting_limits(Count nodes, Count trees, Count height);

/// The same limits with the exact share σ that a step covers, in place of 3/8. They are never
/// higher than hitting_limits(), but unlike those they depend on more of the height than k.
BlockerLimits sharp_hitting_limits(Count nodes, Count trees, Count height);

}  // namespace congest
