/// @file
/// The mixing function behind transcripts. It detects differences; it does not resist forgery.
#pragma once

#include <cstdint>

namespace congest {

/// Folds `word` into `state` by one wide multiplication.
inline std::uint64_t mix(std::uint64_t state, std::uint64_t word) {
  static constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
  std::uint64_t low = (state + golden_ratio) ^ word;
#if defined(__x86_64__) && !defined(__clang__)
  // GCC passes a 128-bit product through the stack wherever registers are scarce.
  std::uint64_t high = 0;
  asm("mulq %2" : "+a"(low), "=d"(high) : "m"(golden_ratio) : "cc");
  return low ^ high;
#else
  __extension__ using Wide = unsigned __int128;
  const Wide product = Wide{low} * golden_ratio;
  return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64U);
#endif
}

}  // namespace congest
