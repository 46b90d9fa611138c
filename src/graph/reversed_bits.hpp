/// @file
/// An order of ids in which consecutive ones lie far apart.
#pragma once

#include <cstdint>

namespace congest {

/// `value` with its 32 bits in the opposite order.
constexpr std::uint32_t reversed_bits(std::uint32_t value) {
  std::uint32_t reversed = 0;
  for (int bit = 0; bit < 32; ++bit) reversed = (reversed << 1U) | ((value >> bit) & 1U);
  return reversed;
}

}  // namespace congest
