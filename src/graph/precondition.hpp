/// @file
/// How a public function refuses a call. An inner function uses `assert` instead.
#pragma once

#include <stdexcept>

#include "seldom.hpp"

namespace congest::detail {

/// Throws for require(). It stands apart so that a check costs its caller only a comparison.
[[noreturn, gnu::noinline, gnu::cold]] inline void refuse_call(const char* complaint) {
  throw std::invalid_argument(complaint);
}

/// Checks a precondition. @throws std::invalid_argument with the `complaint` unless it `holds`.
inline void require(bool holds, const char* complaint) {
  if (seldom(!holds)) refuse_call(complaint);
}

}  // namespace congest::detail
