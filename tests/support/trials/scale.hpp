// One knob for how much the tests do: CONGEST_TEST_SCALE, a percentage.
#pragma once

#include <cstdint>

namespace congest::test {

// 100 unless set. Throws std::invalid_argument unless it is a whole number from 1 to 100,000.
std::uint64_t test_scale();

// That share of `count`, rounded up.
inline std::uint64_t scaled(std::uint64_t count) { return ((count * test_scale()) + 99) / 100; }

}  // namespace congest::test
