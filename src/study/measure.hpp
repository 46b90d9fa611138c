/// @file
/// Carries out one task.
#pragma once

#include <exception>
#include <functional>
#include <optional>
#include <string>

#include "records.hpp"

namespace congest::study {

/// A run of a comparison has used its processor time.
class OutOfTime : public std::exception {};

/// What came of a task.
struct Measurement {
  std::optional<Record> record;  ///< Absent if a check failed.
  std::string violation;         ///< What failed then.
  std::optional<Graph> found;    ///< The worst graph of a search.
};

/// Runs the task, and writes nothing. `on_progress` is called from time to time, on this thread.
/// @throws OutOfTime
Measurement measure(const Plan& plan, const Task& task, const std::function<void()>& on_progress);

}  // namespace congest::study
