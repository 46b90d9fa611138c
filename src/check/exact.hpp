/// @file
/// The statements' thresholds as integers, worked out apart from the algorithm's and with no
/// floating point.
#pragma once

#include <cstdint>
#include <utility>

#include "../apsp/blocker_constants.hpp"
#include "../congest/model.hpp"

namespace congest::check {

/// An exponent of 1 + ε.
using Exponent = std::uint32_t;

/// L(value): the least l ≥ 1 with value < (1 + ε)^l.
Exponent exponent_above(const BlockerConstants& constants, Count value);
/// ⌈(1 + ε)^exponent⌉
Count ceil_of_growth(const BlockerConstants& constants, Exponent exponent);

/// k: the least with 2^k ≥ (1 + ε)^j / δ. Below, p = 2^−k and δ_j = p (1 + ε)^j.
unsigned probability_bits(const BlockerConstants& constants, Exponent phase);
/// The least integer above δ_j³ / (1 + ε) · `phase_paths`.
Count enough_for_one_node(const BlockerConstants& constants, Exponent phase, Count phase_paths);
/// ⌈δ_j / 2 · `phase_paths`⌉
Count enough_of_phase(const BlockerConstants& constants, Exponent phase, Count phase_paths);
/// ⌈`set_size` (1 + ε)^i (1 − 3δ_j − ε)⌉
Count enough_of_stage(const BlockerConstants& constants, Exponent stage, Exponent phase,
                      Count set_size);
/// ⌈(1 + ε)^j / δ_j³⌉
Count enough_heavy_nodes(const BlockerConstants& constants, Exponent phase);
/// The least and the greatest integer from (1 − 2δ_j) p N to (1 + 2δ_j) p N, for N `heavy_nodes`.
std::pair<Count, Count> usual_set_sizes(const BlockerConstants& constants, Exponent phase,
                                        Count heavy_nodes);

/// ⌈(1 − 3δ − ε) · `added` · `top_score`⌉: the open paths that so many new blockers cover.
Count enough_for_new_blockers(const BlockerConstants& constants, Count added, Count top_score);
/// ⌈8 (1 + ε) / δ³⌉ · L(P) · L(h) · ⌈log₂(P + 1)⌉ for P `paths` of that `height`, or the greatest
/// Count if that is less.
Count most_selection_steps(const BlockerConstants& constants, Count paths, Count height);
/// ⌊n (1 + ε L(P)) / ((1 − 3δ − ε) h)⌋ for n `nodes`, and P `paths` of that `height`.
Count most_greedy_blockers(const BlockerConstants& constants, Count nodes, Count paths,
                           Count height);

/// The least t with `value` · (5/8)^t ≤ 1.
Count shrinkings_to_one(Count value);

/// ⌊`factor` · √`value`⌋
Count times_root(Count factor, Count value);
/// The least integer whose cube is at least `value`.
Count cube_root_above(Count value);

}  // namespace congest::check
