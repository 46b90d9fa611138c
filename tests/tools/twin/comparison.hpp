// The C++ against the program that is extracted from Coq. Each function prints what it finds, and
// returns whether the two agree.
#pragma once

#include <cstdint>
#include <string>

namespace congest::test {

// Every message and route, on the drawn graphs numbered from `first`. Stops at the first graph on
// which they differ, and shrinks it. From 500 graphs on, it also fails if a rare step never ran.
bool compare_runs(std::uint64_t first, std::uint64_t graphs);

// The closed forms, step by step, for sizes up to 10^18.
bool compare_bounds();

// How either of them shows a difference.
inline std::string both_sides(const std::string& cpp, const std::string& coq) {
  return "  the C++ has  " + cpp + "\n  Coq has      " + coq + '\n';
}

}  // namespace congest::test
