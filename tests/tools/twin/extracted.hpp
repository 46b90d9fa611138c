// Questions to the program that is extracted from Coq. twin.ml describes the lines of its answers.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "apsp/observer.hpp"
#include "congest/cost.hpp"
#include "support/trials/trial.hpp"

namespace congest::test {

using Lines = std::vector<std::string>;

// The algorithms of Theorem 1.1 that have a closed form, and `hitting-set` with the delivery that
// it takes only on large graphs. The theorem is also about randomized.
std::array<Algorithm, 3> bounded_algorithms();

// The line for a message of the C++.
std::string line_of(Round round, const SentMessage& message);

// Has the observer add to `lines` a line for each number that a leader of the C++ draws.
void record_draws(Observer& observer, Lines& lines);

// Every message and route of the trial. For randomized, the numbers drawn are those of the C++.
// @throws std::invalid_argument for an algorithm that Theorem 1.1 is not about, and for an election
// among names that are not ids.
Lines extracted_run(const Trial& trial);

// The messages of the nodes that the lines `given` say to follow, on the draws and mail in them.
Lines extracted_replay(const Trial& trial, const Lines& given);

// The closed form of each step, in one line.
std::string extracted_bound(const Options& options, std::uint64_t nodes);

// The rounds, messages and transcript of such a run, as a summary counts them.
Cost cost_of(const Lines& run);

}  // namespace congest::test
