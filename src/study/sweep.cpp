#include "study/sweep.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <new>
#include <system_error>
#include <thread>

#include "apsp/memory_needed.hpp"
#include "congest/memory/limit.hpp"
#include "io/graphs/write_graph.hpp"
#include "io/text/output_file.hpp"
#include "io/text/text.hpp"
#include "study/measure.hpp"
#include "study/sweep_log.hpp"

namespace congest::study {
namespace {

class Sweep {
 public:
  Sweep(const Plan& plan, const std::vector<Task>& tasks, std::uint64_t memory)
      : plan_(plan), memory_(memory), log_(tasks.size()) {
    queue_.reserve(tasks.size());
    // So that putting a task off needs no memory.
    put_off_.reserve(tasks.size());
    for (const Task& task : tasks) queue_.push_back(&task);
  }

  // Works on this thread, and on as many more as are wanted and can be had.
  void run_side_by_side(std::size_t workers) {
    std::vector<std::jthread> others;
    others.reserve(workers);
    try {
      while (others.size() + 1 < workers) others.emplace_back([this] { work(); });
    } catch (const std::exception&) {
      log_.say(fmt::format("the system gives no more threads, so there {} {}",
                           others.empty() ? "is" : "are",
                           io::count_of(others.size() + 1, "worker")));
    }
    work();
  }

  // Runs what the workers have put off or left, one task at a time.
  void run_the_rest_alone() {
    if (error_) std::rethrow_exception(error_);
    for (const Task* task : put_off_) run_alone(*task);
    for (; next_ < queue_.size(); ++next_) run_alone(*queue_[next_]);
  }

  [[nodiscard]] bool all_held() const { return all_held_; }

 private:
  // A worker whose run lacks memory puts it off and ends, so that fewer run at a time.
  void work() {
    std::unique_lock lock(mutex_);
    for (bool had_memory = true; had_memory && next_ < queue_.size() && !error_;) {
      const Task& task = *queue_[next_++];
      const std::uint64_t bytes = usual_memory(task);
      memory_freed_.wait(lock, [&] { return bytes <= memory_ - reserved_; });
      reserved_ += bytes;
      lock.unlock();
      std::exception_ptr error;
      try {
        if (bytes == memory_) {
          run_alone(task);  // No other run can start until this one has ended.
        } else {
          had_memory = run_beside_others(task);
        }
      } catch (...) {
        error = std::current_exception();
      }
      lock.lock();
      if (!error_) error_ = error;
      if (!had_memory) put_off_.push_back(&task);
      reserved_ -= bytes;
      memory_freed_.notify_all();
    }
  }

  // A guess at the run's memory, which decides only how many start side by side.
  [[nodiscard]] std::uint64_t usual_memory(const Task& task) const {
    const std::uint64_t pairs = std::uint64_t{task.nodes} * task.nodes;
    return pairs > memory_ / usual_bytes_per_pair ? memory_ : pairs * usual_bytes_per_pair;
  }

  bool run_beside_others(const Task& task) {
    try {
      run(task);
      return true;
    } catch (const std::bad_alloc&) {
      log_.stop(task.name());
      log_.say(task.name() + " lacks memory, and will run alone; going on with one worker fewer");
      return false;
    }
  }

  void run_alone(const Task& task) {
    try {
      run(task);
    } catch (const std::bad_alloc& error) {
      log_.stop(task.name());
      skip(task, describe(error));
    }
  }

  void run(const Task& task) {
    if (const std::uint64_t least = task.least_memory(); least > memory_) {
      skip(task, fmt::format("it needs at least {} MiB of memory, past the limit of {} MiB",
                             least >> 20U, memory_ >> 20U));
      return;
    }
    const std::string name = task.name();
    log_.start(name);
    try {
      Measurement measurement;
      within_memory(memory_, [&] {
        measurement = measure(plan_, task, [this] { log_.name_runs_in_progress(); });
      });
      save(task, measurement, log_.stop(name));
    } catch (const OutOfTime&) {
      log_.stop(name);
      write_mark(task, ".stopped", text_of_stop(plan_));
      log_.report(name, "out of time");
    }
  }

  void skip(const Task& task, const std::string& reason) {
    write_mark(task, ".skipped", reason + '\n');
    log_.report(task.name(), "skipped: " + reason);
  }

  void write_mark(const Task& task, std::string_view suffix, const std::string& text) {
    const std::scoped_lock lock(files_mutex_);
    write_file(plan_.folder / file_of(task, suffix), text);
  }

  void save(const Task& task, const Measurement& measurement, double seconds) {
    const auto& [record, violation, found] = measurement;
    const std::scoped_lock lock(files_mutex_);
    std::vector<OutputFile> files;
    if (found) {
      write_graph(files.emplace_back(plan_.folder / file_of(task, ".gr")).stream(), *found,
                  Format::dimacs);
    }
    if (record) {
      files.emplace_back(plan_.folder / file_of(task, ".csv")).stream() << text_of(*record);
    }
    OutputFile::commit_together(files);
    if (!record) all_held_ = false;
    log_.report(task.name(), record ? fmt::format("{} rounds, in {:.1f} s", record->rounds, seconds)
                                    : violation);
  }

  const Plan& plan_;
  const std::uint64_t memory_;
  SweepLog log_;

  std::mutex files_mutex_;
  bool all_held_ = true;

  std::mutex mutex_;  // For all below.
  std::condition_variable memory_freed_;
  std::vector<const Task*> queue_;
  std::vector<const Task*> put_off_;
  std::size_t next_ = 0;
  std::uint64_t reserved_ = 0;
  std::exception_ptr error_;
};

}  // namespace

bool sweep(const Plan& plan, const std::vector<Task>& tasks, const Share& share) {
  for (const Task& task : tasks) forget_skip(plan, task);
  Sweep shared(plan, tasks, share.memory);
  const std::size_t workers = std::min<std::size_t>(share.jobs, tasks.size());
  if (workers > 1) shared.run_side_by_side(workers);
  shared.run_the_rest_alone();
  return shared.all_held();
}

}  // namespace congest::study
