// One workload on two round loops: every node of a 32 × 32 torus sends 32 bytes over every link
// in every round. Each function returns the number of messages.
#pragma once

#include <cstdint>

namespace congest::bench {

// A bare loop that checks and records nothing.
std::uint64_t flood_on_bare_loop(std::uint64_t rounds);
// The simulator, with its checks of the model and its transcript.
std::uint64_t flood_on_engine(std::uint64_t rounds);

}  // namespace congest::bench
