// A search for systems of paths that need a good set, and have as few good points as possible.
#pragma once

#include <cstdint>

#include "support/trials/shifted_paths.hpp"

namespace congest::test {

struct ScarceSystem {
  ShiftedPaths paths;
  Scarcity scarcity;
};

// The worst system that it finds among those whose nodes are sampled with probability 2^−`bits`.
// It draws `starts` systems, with up to three shapes of any sizes, and improves each by simulated
// annealing. Then it keeps the worse half and anneals twice as long, until one is left.
// @pre 5 ≤ bits ≤ 8, and starts ≥ 1.
ScarceSystem search_for_scarce_good_sets(unsigned bits, Count starts, std::uint64_t seed);

}  // namespace congest::test
