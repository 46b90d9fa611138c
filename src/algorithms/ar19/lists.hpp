/// @file
/// The two steps of Agarwal and Ramachandran's deterministic algorithms for integer weights.
#pragma once

#include <vector>

#include "events.hpp"

namespace congest::rivals {

/// What Lists(h, Δ) leaves at the nodes.
struct Lists {
  ListShape shape;                    ///< How it ran.
  PerNode<Labels> best;               ///< By source: the least label ever offered.
  PerNode<std::vector<Round>> turns;  ///< By source: when it was first sent, if within h hops.
};

/// Gives every node each true label of at most so many `hops` and that `distance`, in at most
/// 2⌈√(nhΔ)⌉ + h + n rounds. @pre Δ and the weights are below 2^43.
Lists run_lists(Run& run, Count hops, Count distance);

/// Blocks the paths of h hops in the lists' trees, and extends the labels through the blockers.
/// All are then true, if no shortest path of at most h hops is longer than Δ.
PerNode<Labels> extend_by_blockers(Run& run, Lists lists);

}  // namespace congest::rivals
