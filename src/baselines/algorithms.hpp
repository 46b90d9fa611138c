/// @file
/// The algorithms that the paper's is compared with, and the list of all algorithms.
///
/// @code
/// const Solution solution = solve(graph, {.algorithm = distance_vector_algorithm});
/// @endcode
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "apsp/options.hpp"

namespace congest {

/// The paper's seven steps, with all trees' messages pipelined and phases ended by waves.
/// Deterministic, and Õ(n^(4/3)) rounds in the worst case.
extern const Algorithm tuned_algorithm;
/// The Õ(n^(3/2)) algorithm of Agarwal, Ramachandran, King and Pontecorvi (2018).
extern const Algorithm arkp18_algorithm;
/// One source after another, n − 1 rounds each.
extern const Algorithm bellman_ford_algorithm;
/// All sources at once: each round, each node sends its smallest changed label.
extern const Algorithm distance_vector_algorithm;
/// Distance vectors for 2nh rounds, where h = ⌈n^(1/3)⌉, and then `tuned` unless they have settled.
extern const Algorithm auto_algorithm;

/// Every algorithm, the paper's first.
std::span<const Algorithm> all_algorithms();
/// Their names, in the same order.
std::span<const std::string_view> algorithm_names();
/// The algorithm with that name, if there is one.
std::optional<Algorithm> algorithm_named(std::string_view name);

}  // namespace congest
