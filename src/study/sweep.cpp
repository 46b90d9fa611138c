#include "study/sweep.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <ctime>
#include <exception>
#include <iostream>
#include <mutex>
#include <stdexcept>
#include <thread>

#include "apsp/memory_needed.hpp"
#include "apsp/run_figures.hpp"
#include "check/checked_solve.hpp"
#include "io/graphs/write_graph.hpp"
#include "io/text/output_file.hpp"
#include "steps/sampling/draws.hpp"
#include "study/build_id.hpp"
#include "study/records.hpp"
#include "study/search.hpp"

namespace congest::study {
namespace {

class OutOfTime : public std::exception {};

// Of this thread alone, so that a busy machine does not shorten a run's time.
double processor_seconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + (static_cast<double>(time.tv_nsec) / 1e9);
}

Progress time_limit(std::uint32_t seconds) {
  if (seconds == 0) return {};
  return [end = processor_seconds() + seconds](std::string_view, Round, Count) {
    if (processor_seconds() > end) throw OutOfTime();
  };
}

Count most_hops(const Table& table) {
  Hops most = 0;
  for (NodeId target = 0; target < table.size(); ++target) {
    for (NodeId source = 0; source < table.size(); ++source) {
      if (!table.has_source(source)) continue;
      const Route& route = table.route(source, target);
      if (route.reachable()) most = std::max(most, route.hops);
    }
  }
  return most;
}

class Sweep {
 public:
  Sweep(const Plan& plan, const std::vector<Task>& tasks, std::uint64_t memory)
      : plan_(plan), tasks_(tasks), memory_(memory) {}

  void work() {
    std::unique_lock lock(mutex_);
    while (next_ < tasks_.size() && !error_) {
      const Task& task = tasks_[next_++];
      const std::uint64_t bytes = std::min(memory_, bytes_for(task));
      memory_freed_.wait(lock, [&] { return reserved_ + bytes <= memory_; });
      reserved_ += bytes;
      lock.unlock();
      const std::exception_ptr error = try_to_run(task);
      lock.lock();
      if (!error_) error_ = error;
      reserved_ -= bytes;
      memory_freed_.notify_all();
    }
  }

  [[nodiscard]] bool finish() const {
    if (error_) std::rethrow_exception(error_);
    return all_held_;
  }

 private:
  // The routes and the trees of all pairs outweigh the arcs, so the graph need not be built yet.
  static std::uint64_t bytes_for(const Task& task) {
    return usual_bytes_per_pair * Count{task.nodes} * task.nodes;
  }

  std::exception_ptr try_to_run(const Task& task) {
    try {
      try {
        run(task);
      } catch (const OutOfTime&) {
        const std::scoped_lock lock(mutex_);
        write_file(plan_.folder / file_of(task, ".stopped"), text_of_stop(plan_));
        report(task, "out of time");
      }
      return nullptr;
    } catch (...) {
      return std::current_exception();
    }
  }

  void run(const Task& task) {
    const auto start = std::chrono::steady_clock::now();
    const Options options{.algorithm = task.algorithm, .seed = task.draws};
    Graph graph = task.graph();
    if (const std::uint64_t needed = memory_needed(graph, options); needed > memory_) {
      throw std::invalid_argument(
          fmt::format("{} needs at least {} MiB of memory, and {} MiB are available", task.name(),
                      needed >> 20U, memory_ >> 20U));
    }
    if (task.search_steps > 0) graph = search_for_bad_graph(task);
    Count hop_limit = 0;
    Observer observer;
    RunFigures figures;
    figures.watch(observer);
    observer.on<rivals::Sampled>([&](const rivals::Sampled& event) { hop_limit = event.limit; });
    const RunEnvironment around{.observer = &observer, .progress = time_limit(plan_.seconds)};
    const auto [solution, findings] = plan_.check ? checked_solve(graph, options, around)
                                                  : CheckedSolution{solve(graph, options, around)};
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;

    const std::scoped_lock lock(mutex_);
    std::vector<OutputFile> files;
    if (task.search_steps > 0) {
      write_graph(files.emplace_back(plan_.folder / file_of(task, ".gr")).stream(), graph,
                  Format::dimacs);
    }
    if (!solution) {
      OutputFile::commit_together(files);
      all_held_ = false;
      report(task, findings.violation->describe());
      return;
    }
    const Cost& cost = solution->cost;
    files.emplace_back(plan_.folder / file_of(task, ".csv")).stream() << text_of(
        {task, plan_.check, cost.rounds, cost.messages, cost.steps, std::string(build_id()),
         hop_limit, hop_limit > 0 ? most_hops(solution->table) : 0, figures.bandwidth});
    OutputFile::commit_together(files);
    report(task, fmt::format("{} rounds, in {:.1f} s", cost.rounds, time.count()));
  }

  void report(const Task& task, const std::string& outcome) {
    std::cerr << fmt::format("[{}/{}] {}: {}\n", ++finished_, tasks_.size(), task.name(), outcome);
  }

  const Plan& plan_;
  const std::vector<Task>& tasks_;
  const std::uint64_t memory_;
  std::mutex mutex_;
  std::condition_variable memory_freed_;
  std::uint64_t reserved_ = 0;
  std::size_t next_ = 0;
  std::size_t finished_ = 0;
  bool all_held_ = true;
  std::exception_ptr error_;
};

}  // namespace

bool sweep(const Plan& plan, const std::vector<Task>& tasks, const Share& share) {
  Sweep shared(plan, tasks, share.memory);
  {
    std::vector<std::jthread> workers(std::min<std::size_t>(share.jobs, tasks.size()));
    for (std::jthread& worker : workers) worker = std::jthread([&] { shared.work(); });
  }
  return shared.finish();
}

}  // namespace congest::study
