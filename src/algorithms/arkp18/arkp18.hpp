/// @file
/// What the driver of `arkp18` shares with its bounds.
#pragma once

#include <string_view>

#include "../../apsp/options.hpp"

namespace congest {

/// The name of the step in which `arkp18` searches from the blockers.
inline constexpr std::string_view onward_step = "3 search from blockers";

/// The bounds of its steps, for the blockers that the run found.
Algorithm::Bounds arkp18_bounds;

}  // namespace congest
