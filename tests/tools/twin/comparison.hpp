// The C++ against the program that is extracted from Coq. Each function prints what it finds, and
// returns whether the two agree.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace congest::test {

// Every message and route, on the drawn graphs numbered from `first`. Stops at the first graph on
// which they differ, and shrinks it. From 500 graphs on, it also fails if a rare step never ran.
bool compare_runs(std::uint64_t first, std::uint64_t graphs);

// The messages of single nodes, up to the end of a selection step that the paper's own threshold
// makes look for a set, by a search and by draws.
bool compare_needed_sets();

// The closed forms, step by step, for sizes up to 10^18.
bool compare_bounds();

// How each of them shows a difference.
inline std::string both_sides(const std::string& cpp, const std::string& coq) {
  return "  the C++ has  " + cpp + "\n  Coq has      " + coq + '\n';
}

// The first line in which they differ, shown in that way. Empty if there is none.
std::string first_difference(const std::vector<std::string>& cpp,
                             const std::vector<std::string>& coq);

}  // namespace congest::test
