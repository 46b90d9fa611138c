/// @file
/// What a sweep says on standard error.
#pragma once

#include <chrono>
#include <cstddef>
#include <mutex>
#include <string>
#include <vector>

namespace congest::study {

/// Reports each run that ends, and names those in progress. Any thread may call it.
class SweepLog {
 public:
  using Clock = std::chrono::steady_clock;  ///< Measures the time on the clock.

  /// For a sweep of so many `runs`. A run is first named once it has lasted for `patience`.
  explicit SweepLog(std::size_t runs, Clock::duration patience = std::chrono::seconds(2))
      : runs_(runs), patience_(patience) {}

  /// Notes that a run is in progress.
  void start(const std::string& run);
  /// Names the runs in progress, if one has become due or the last such line is a minute old.
  void name_runs_in_progress();
  /// Notes that a run is no longer in progress, and returns the seconds that it took.
  double stop(const std::string& run);
  /// Counts a run as ended, and prints its outcome.
  void report(const std::string& run, const std::string& outcome);
  /// Prints a line.
  void say(const std::string& line);

 private:
  struct InProgress {
    std::string run;
    Clock::time_point start;
    bool was_named = false;
  };

  std::mutex mutex_;
  std::size_t runs_;
  Clock::duration patience_;
  std::size_t ended_ = 0;
  std::vector<InProgress> in_progress_;
  Clock::time_point last_named_;
};

}  // namespace congest::study
