/// @file
/// The list of algorithms as add_algorithm() changes it.
#pragma once

#include "algorithms.hpp"

namespace congest::detail {

/// Makes it the last of all_algorithms().
void append_to_list(const Algorithm& algorithm);
/// Whether the program has added any.
bool has_own_algorithms();

}  // namespace congest::detail
