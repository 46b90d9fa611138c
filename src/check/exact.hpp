/// @file
/// The statements' thresholds as integers, worked out apart from the algorithm's and with no
/// floating point. ε = δ = 1/12.
#pragma once

#include <cstdint>
#include <utility>

#include "../congest/model.hpp"

namespace congest::check {

/// An exponent of 1 + ε.
using Exponent = std::uint32_t;

/// L(value): the least l ≥ 1 with value < (1 + ε)^l.
Exponent exponent_above(Count value);
/// ⌈(1 + ε)^exponent⌉
Count ceil_of_growth(Exponent exponent);

/// k: the least with 2^k ≥ (1 + ε)^j / δ. Below, p = 2^−k and δ_j = p (1 + ε)^j.
unsigned probability_bits(Exponent phase);
/// The least integer above δ_j³ / (1 + ε) · `phase_paths`.
Count enough_for_one_node(Exponent phase, Count phase_paths);
/// ⌈δ_j / 2 · `phase_paths`⌉
Count enough_of_phase(Exponent phase, Count phase_paths);
/// ⌈`set_size` (1 + ε)^i (1 − 3δ_j − ε)⌉
Count enough_of_stage(Exponent stage, Exponent phase, Count set_size);
/// The least integer above (1 + ε)^j / δ_j³.
Count enough_heavy_nodes(Exponent phase);
/// The least and the greatest integer from (1 − 2δ_j) p N to (1 + 2δ_j) p N, for N `heavy_nodes`.
std::pair<Count, Count> usual_set_sizes(Exponent phase, Count heavy_nodes);

/// The least t with `value` · (5/8)^t ≤ 1.
Count shrinkings_to_one(Count value);

/// ⌊`factor` · √`value`⌋
Count times_root(Count factor, Count value);
/// The least integer whose cube is at least `value`.
Count cube_root_above(Count value);

}  // namespace congest::check
