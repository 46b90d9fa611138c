/// @file
/// A whole study: measures what its folder lacks, then writes the tables and plots.
#pragma once

#include <cstdint>

#include "plan.hpp"

namespace congest::study {

/// Measures this process's `share` of the plan, with progress on standard error. If the folder
/// then has every run, writes the tables and plots, and prints a summary. False if a check failed.
/// @throws InputError, OutputError, or std::invalid_argument if a run cannot fit in memory.
bool conduct(const Plan& plan, const Share& share);

}  // namespace congest::study
