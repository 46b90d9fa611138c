/// @file
/// Runs a study's tasks on several cores, within one limit on memory.
#pragma once

#include <vector>

#include "plan.hpp"

namespace congest::study {

/// Runs the `tasks` in order, as many at a time as the `share` and the system allow. Saves each
/// record as it comes, and reports on standard error what has ended and what is in progress.
///
/// A run that lacks memory beside others is tried again alone. One that lacks it alone is skipped,
/// and leaves the reason for why_skipped().
/// @return False if a check failed; such a run leaves no record.
/// @throws InputError, OutputError once the tasks under way have finished.
bool sweep(const Plan& plan, const std::vector<Task>& tasks, const Share& share);

}  // namespace congest::study
