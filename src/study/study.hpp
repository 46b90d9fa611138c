/// @file
/// A whole study: measures what its folder lacks, then writes the tables and plots.
#pragma once

#include <cstdint>

#include "plan.hpp"

namespace congest::study {

/// Measures this process's `share` of the plan, with progress on standard error. If the folder
/// then has every run that fits in the memory, writes the tables and plots of all that it holds,
/// and prints a summary. False if a check failed.
/// @throws InputError, OutputError, or std::invalid_argument if no run can be made.
bool conduct(const Plan& plan, const Share& share);

}  // namespace congest::study
