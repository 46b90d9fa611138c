/// @file
/// The thresholds of the blocker set, with ε = δ = 1/12, in exact arithmetic. Each is turned into
/// the least integer that meets it.
#pragma once

#include <cstdint>

#include "../../congest/model.hpp"

namespace congest {

/// An exponent of 1 + ε: a stage i or a phase j.
using Level = std::uint32_t;

/// The least level l ≥ 1 with value < (1 + ε)^l.
Level level_of(Count value);
/// The least integer ≥ (1 + ε)^(level − 1).
Count least_of_level(Level level);

/// k, the least integer with 2^k ≥ (1 + ε)^j / δ. A node is sampled with probability p = 2^−k,
/// and δ_j = p (1 + ε)^j stands for δ in the thresholds below.
unsigned sampling_bits(Level phase);
/// The least score above δ_j³ / (1 + ε) · |P_ij|, with which one node is enough.
Count least_single_score(Level phase, Count phase_paths);
/// The least integer ≥ δ_j / 2 · |P_ij|: the paths of P_ij that a good set covers.
Count least_phase_cover(Level phase, Count phase_paths);
/// The least integer ≥ |A| (1 + ε)^i (1 − 3δ_j − ε): the paths of P_i that a good set covers.
Count least_stage_cover(Level stage, Level phase, Count set_size);

}  // namespace congest
