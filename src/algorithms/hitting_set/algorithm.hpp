/// @file
/// Algorithm 1 with hitting sets, at any heights and with either delivery.
#pragma once

#include "../../apsp/run.hpp"
#include "heights.hpp"

namespace congest {

/// Gives every node its distance and last edge from every source. The delivery is the pipelined
/// one if the `heights` have one for in-trees, and else the broadcast.
Outcome all_pairs_at(Run& run, const Heights& heights);

}  // namespace congest
