/// @file
/// Roots of integers, rounded exactly.
#pragma once

#include <cassert>
#include <cstdint>

namespace congest {

/// ⌊√value⌋
constexpr std::uint64_t floor_sqrt(std::uint64_t value) {
  std::uint64_t root = 0;
  for (std::uint64_t bit = std::uint64_t{1} << 31U; bit != 0; bit >>= 1U) {
    if ((root + bit) * (root + bit) <= value) root += bit;
  }
  return root;
}

/// ⌈√value⌉
constexpr std::uint64_t ceil_sqrt(std::uint64_t value) {
  return value == 0 ? 0 : floor_sqrt(value - 1) + 1;
}

/// ⌈value^(1/3)⌉ @pre value < 2^63
constexpr std::uint64_t ceil_cbrt(std::uint64_t value) {
  assert(value < std::uint64_t{1} << 63U);
  if (value == 0) return 0;
  std::uint64_t below = 0;
  for (std::uint64_t bit = std::uint64_t{1} << 20U; bit != 0; bit >>= 1U) {
    if ((below + bit) * (below + bit) * (below + bit) < value) below += bit;
  }
  return below + 1;
}

}  // namespace congest
