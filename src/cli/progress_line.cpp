#include "cli/progress_line.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <iostream>
#include <utility>

namespace congest::cli {
namespace {

constexpr std::string_view erase_line = "\r\x1b[K";

}  // namespace

ProgressLine::ProgressLine() : visible_(isatty(STDERR_FILENO) != 0) {}

Progress ProgressLine::callback() {
  return [this](std::string_view step, Round rounds, Count messages) {
    in_run_ = true;
    activity_ = step;
    if (is_due()) show(fmt::format("round {}, {} messages: {}", rounds, messages, step));
  };
}

void ProgressLine::begin(std::string_view activity) {
  in_run_ = false;
  activity_ = activity;
  next_ = first_;  // The work may never report again.
  if (is_due()) show(activity_);
}

void ProgressLine::advance(Count done, Count total, std::string_view units) {
  if (!is_due()) return;
  show(total == 0 ? fmt::format("{}: {} {}", activity_, done, units)
                  : fmt::format("{}: {} of {} {}", activity_, done, total, units));
}

void ProgressLine::erase() {
  if (std::exchange(shown_, false)) std::cerr << erase_line;
}

void ProgressLine::hide() {
  erase();
  visible_ = false;
}

std::string ProgressLine::when() const {
  if (activity_.empty()) return "";
  return in_run_ ? fmt::format("in step '{}'", activity_) : "while " + activity_;
}

void ProgressLine::show(const std::string& text) {
  const auto now = Clock::now();
  next_ = now + std::chrono::milliseconds(200);
  shown_ = true;
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(now - start_).count();
  std::cerr << fmt::format("{}{} s, {}", erase_line, seconds, text);
}

}  // namespace congest::cli
