/// @file
/// The bounds of the greedy steps, for so many `roots` of trees of that `height`. Include this
/// from sources only: it brings in Boost.
#pragma once

#include "../../check/round_bounds.hpp"
#include "../../graph/big_integer.hpp"

namespace congest::tuned {

/// The rounds after which no step starts.
BigInteger greedy_budget(Scale scale, Count roots, Count height);
/// The budget, and the step that is under way when it runs out.
BigInteger greedy_rounds(Scale scale, Count roots, Count height);
/// The most winners. `per_path` is at least n over the height.
BigInteger greedy_size(Count nodes, Count roots, Count per_path);

}  // namespace congest::tuned
