// Trials of `hitting-set`.
#pragma once

#include "support/trials/draw.hpp"

namespace congest::test {

// As draw_trial(), with any kind.
Trial draw_hitting_trial(Rng& rng, NodeId most_nodes);

// A ring on which neighbours' ids agree in their last bits, and mostly in their first ones too. The
// first z then put them into the same sets, and the search has to go on to another batch.
Trial draw_ring_against_first_z(Rng& rng);

}  // namespace congest::test
