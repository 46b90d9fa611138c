/// @file
/// A hint for the compiler.
#pragma once

namespace congest::detail {

/// Says that something all but never `happens`. [[unlikely]] stands for one time in ten, which
/// still gets the rare case its share of the registers.
[[gnu::always_inline]] inline bool seldom(bool happens) {
  return __builtin_expect_with_probability(static_cast<long>(happens), 1, 0.001) != 0;
}

}  // namespace congest::detail
