/// @file
/// Knows what a command is doing, and shows on a terminal how far a long one has got.
#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "../congest/cost.hpp"

namespace congest::cli {

/// One line of standard error, rewritten in place and erased at the end. It appears only if that is
/// a terminal, and only after half a second.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { erase(); }

  /// What a run should call.
  Progress callback();
  /// Starts work outside the run, such as "writing the table".
  void begin(std::string_view activity);
  /// That work has done so many of its `units`, of a `total` unless that is 0.
  void advance(Count done, Count total, std::string_view units);
  /// Makes room for other text, until the next change.
  void erase();
  /// Shows nothing from now on.
  void hide();

  /// The latest step or other work, as in "in step '1 trees'" or "while writing the table".
  [[nodiscard]] std::string when() const;

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] bool is_due() const { return visible_ && Clock::now() >= next_; }
  void show(const std::string& text);

  Clock::time_point start_ = Clock::now();
  Clock::time_point first_ = start_ + std::chrono::milliseconds(500);
  Clock::time_point next_ = first_;
  bool visible_;
  bool shown_ = false;
  std::string activity_;
  bool in_run_ = false;  // Whether the activity is a step of a run.
};

}  // namespace congest::cli
