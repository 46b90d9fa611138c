/// @file
/// The paper's Table 1, measured: each algorithm goes through the sizes until its time is up.
#pragma once

#include <string>
#include <vector>

#include "records.hpp"

namespace congest::study {

/// The runs of an algorithm that samples, on one graph.
inline constexpr std::uint64_t compared_seeds = 5;

/// One algorithm on one family and range of weights.
struct Series {
  Task task;                               ///< Its runs differ from this in size and draws.
  std::vector<std::vector<Record>> sizes;  ///< Those that it finished, each with all its seeds.
  std::string end;                         ///< Why it went no further; empty if it did them all.
};

/// Measures what has no record yet, and writes the results. False if a check failed.
bool compare(const Plan& plan, const Share& share);

/// Writes comparison.csv, comparison.md and the plot, and returns the Markdown. The `series` of one
/// family and weight are next to each other. @throws OutputError
std::string write_comparison(const Plan& plan, const std::vector<Series>& series);

}  // namespace congest::study
