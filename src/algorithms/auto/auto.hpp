/// @file
/// What the bounds of `auto` share with its invariants.
#pragma once

#include "../../apsp/options.hpp"
#include "../../congest/model.hpp"

namespace congest {

/// The most rounds by which the distance vectors are ahead of `tuned`: 3⌈2n/5⌉.
constexpr Round auto_lead(Count nodes) { return 3 * (((2 * nodes) + 4) / 5); }

/// A note of the checks: which half ended first.
struct AutoWinner {
  bool distance_vectors = false;  ///< Else `tuned`.
};

/// Holds each half to its share of the rounds, and `tuned` to its own invariants.
Algorithm::Invariants auto_invariants;

}  // namespace congest
