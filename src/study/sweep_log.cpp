#include "study/sweep_log.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "io/text/escape.hpp"

namespace congest::study {

void SweepLog::start(const std::string& run) {
  const std::scoped_lock lock(mutex_);
  in_progress_.push_back({run, Clock::now()});
}

void SweepLog::name_runs_in_progress() {
  const std::scoped_lock lock(mutex_);
  const auto now = Clock::now();
  const auto is_due = [&](const InProgress& each) {
    return each.was_named ? now - last_named_ >= std::chrono::minutes(1)
                          : now - each.start >= patience_;
  };
  if (std::ranges::none_of(in_progress_, is_due)) return;
  std::string line;
  for (InProgress& each : in_progress_) {
    const auto time = std::chrono::duration_cast<std::chrono::seconds>(now - each.start);
    line +=
        fmt::format("{} {} ({} s)", line.empty() ? "in progress:" : ",", each.run, time.count());
    each.was_named = true;
  }
  last_named_ = now;
  std::cerr << line + '\n';
}

double SweepLog::stop(const std::string& run) {
  const std::scoped_lock lock(mutex_);
  const auto place = std::ranges::find(in_progress_, run, &InProgress::run);
  if (place == in_progress_.end()) return 0;
  const std::chrono::duration<double> time = Clock::now() - place->start;
  in_progress_.erase(place);
  return time.count();
}

void SweepLog::report(const std::string& run, const std::string& outcome) {
  const std::scoped_lock lock(mutex_);
  std::cerr << fmt::format("[{}/{}] {}: {}\n", ++ended_, runs_, run, printable(outcome));
}

void SweepLog::say(const std::string& line) {
  const std::scoped_lock lock(mutex_);
  std::cerr << line + '\n';
}

}  // namespace congest::study
