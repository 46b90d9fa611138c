/// @file
/// Runs a study's tasks on several cores.
#pragma once

#include <vector>

#include "plan.hpp"

namespace congest::study {

/// Runs the `tasks` in order, as many at a time as the `share` allows. Saves each record and
/// reports it on standard error as it comes. False if a check failed; such a run leaves no record.
/// @throws InputError, OutputError once the tasks under way have finished.
bool sweep(const Plan& plan, const std::vector<Task>& tasks, const Share& share);

}  // namespace congest::study
