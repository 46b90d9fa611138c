/// @file
/// What each algorithm guarantees, beside the worst that a study has measured.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "records.hpp"

namespace congest::study {

/// The least n from which the closed form stays below n², as far as closed forms are worked out.
/// Nothing if it does not end clearly below n², or if the algorithm has none.
std::optional<std::uint64_t> beats_square_from(const Algorithm& algorithm);

/// The digits of the closed form for the task's size and options, if the algorithm has one.
std::optional<std::string> guarantee_for(const Task& task);

/// The worst that was measured of one algorithm with one choice of h.
struct WorstRuns {
  std::map<NodeId, const Record*> by_size;  ///< The first record with the most rounds; not empty.
  /// The result of beats_square_from(), if the algorithm chose h itself.
  std::optional<std::uint64_t> below_square_from;
};

/// The worst runs in the order of their first `records`, into which they point.
std::vector<WorstRuns> worst_runs(const std::vector<Record>& records);

}  // namespace congest::study
