/// @file
/// Shows on a terminal how far a long run has got.
#pragma once

#include <chrono>

#include "../congest/cost.hpp"

namespace congest::cli {

/// One line of standard error, rewritten in place and erased at the end.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  /// What a run should call; empty unless standard error is a terminal.
  Progress callback();

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point start_ = Clock::now();
  Clock::time_point next_ = start_ + std::chrono::milliseconds(500);
  bool shown_ = false;
};

}  // namespace congest::cli
