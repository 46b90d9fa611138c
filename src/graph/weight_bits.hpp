/// @file
/// What scaling needs of a Weight, beyond sums and comparisons.
#pragma once

#include <cstdint>

#include "weight.hpp"

namespace congest {

/// The number of binary digits; 0 has none.
std::uint64_t bit_length(const Weight& weight);
/// ⌊weight / 2^bits⌋
Weight shifted_right(const Weight& weight, std::uint64_t bits);
/// a − b @throws std::invalid_argument if that is negative.
Weight difference(const Weight& a, const Weight& b);

}  // namespace congest
