/// @file
/// The mixing function behind transcripts. It detects differences; it does not resist forgery.
#pragma once

#include <cstdint>

namespace congest {

/// Folds `word` into `state` by one wide multiplication.
inline std::uint64_t mix(std::uint64_t state, std::uint64_t word) {
  __extension__ using Wide = unsigned __int128;
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
  const Wide product = Wide{(state + golden_ratio) ^ word} * golden_ratio;
  return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64U);
}

}  // namespace congest
