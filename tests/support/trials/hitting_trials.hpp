// Trials of `hitting-set`.
#pragma once

#include "support/trials/draw.hpp"

namespace congest::test {

// `hitting-set` as it runs where the pipelined delivery is the cheaper, but on graphs of any size.
// The program itself gets there only with thousands of nodes.
extern const Algorithm pipelined_hitting_set;

// As draw_trial(), with any kind, for pipelined_hitting_set.
Trial draw_hitting_trial(Rng& rng, NodeId most_nodes);

// The same for `hitting-set`, which takes the broadcast delivery on so few nodes.
Trial draw_broadcast_trial(Rng& rng, NodeId most_nodes);

// A ring on which neighbours' ids agree in their last bits, and mostly in their first ones too. The
// first z then put them into the same sets, and the search has to go on to another batch.
Trial draw_ring_against_first_z(Rng& rng);

}  // namespace congest::test
