// Questions to the program that is extracted from Coq. twin.ml describes the lines of its answers.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "congest/cost.hpp"
#include "support/trials/trial.hpp"

namespace congest::test {

using Lines = std::vector<std::string>;

// The algorithms that Theorem 1.1 is about.
inline constexpr std::array<std::string_view, 2> proved_algorithms{"paper", "hitting-set"};

// Every message and route of the trial. @throws std::invalid_argument for another algorithm.
Lines extracted_run(const Trial& trial);

// The closed form of each step, in one line.
std::string extracted_bound(const Options& options, std::uint64_t nodes);

// The rounds, messages and transcript of such a run, as a summary counts them.
Cost cost_of(const Lines& run);

}  // namespace congest::test
