/// @file
/// How many threads are worth starting.
#pragma once

namespace congest::cli {

/// The processors that this process may run on, as `taskset` or a batch system has set them.
unsigned usable_processors();

}  // namespace congest::cli
