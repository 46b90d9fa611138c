/// @file
/// The list of all algorithms. Each is a constant, named as on the command line: `tuned` is
/// `tuned_algorithm`, and `bellman-ford` is `bellman_ford_algorithm`. `hitting_set_algorithm` is
/// our own variant of the paper's.
///
/// @code
/// const Solution solution = solve(graph, {.algorithm = distance_vector_algorithm});
/// @endcode
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "../apsp/options.hpp"

namespace congest {

/// @cond
// NOLINTBEGIN(readability-redundant-declaration): options.hpp has the paper's two.
#define CONGEST_ALGORITHM(name) extern const Algorithm name##_algorithm;
#include "list.inc"
#undef CONGEST_ALGORITHM
// NOLINTEND(readability-redundant-declaration)
/// @endcond

/// Every algorithm, also those that refuse some graphs; see Algorithm::objection_to.
std::span<const Algorithm> known_algorithms();
/// Their names, in the same order.
std::span<const std::string_view> known_algorithm_names();
/// Those that take every graph, the paper's first.
std::span<const Algorithm> all_algorithms();
/// Their names, in the same order.
std::span<const std::string_view> algorithm_names();
/// The known algorithm with that name, if there is one.
std::optional<Algorithm> algorithm_named(std::string_view name);

}  // namespace congest
