/// @file
/// Runs a study's tasks on several cores.
#pragma once

#include <vector>

#include "cli/study/plan.hpp"

namespace congest::cli::study {

/// Runs the `tasks` in order, `jobs` at a time or as many as fit in memory. Saves each record and
/// reports it on standard error as it comes. False if a check failed; such a run leaves no record.
/// @throws InputError, OutputError once the tasks under way have finished.
bool sweep(const Plan& plan, const std::vector<Task>& tasks, unsigned jobs);

}  // namespace congest::cli::study
