#include "study/study.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <iostream>
#include <stdexcept>

#include "io/text/errors.hpp"
#include "io/text/escape.hpp"
#include "io/text/output_file.hpp"
#include "io/text/text.hpp"
#include "study/build_id.hpp"
#include "study/comparison.hpp"
#include "study/plots.hpp"
#include "study/sweep.hpp"

namespace congest::study {
namespace {

// The largest go first, so that cores and shards finish at about the same time.
std::vector<Task> left_to_do(const Plan& plan, const Share& share, std::vector<Task> tasks) {
  std::ranges::stable_sort(tasks, std::greater{}, &Task::nodes);
  std::vector<Task> left;
  std::size_t own = 0;
  std::size_t foreign = 0;
  for (Count index = share.shard; index < tasks.size(); index += share.shards) {
    ++own;
    const auto record = load(plan, tasks[index]);
    if (record && serves(plan, *record)) continue;
    if (record && !plan.any_build && record->build_id != build_id()) ++foreign;
    left.push_back(tasks[index]);
  }
  std::cerr << fmt::format("{}, {} measured already\n", io::count_of(own, "run"),
                           own - left.size());
  if (foreign > 0) {
    std::cerr << fmt::format("measuring again {} of another build, which --any-build would keep\n",
                             io::count_of(foreign, "record"));
  }
  return left;
}

}  // namespace

bool conduct(const Plan& plan, const Share& share) {
  std::error_code error;
  std::filesystem::create_directories(plan.folder / "runs", error);
  if (error) throw OutputError(plan.folder, error.message());
  if (plan.seconds > 0) return compare(plan, share);
  const auto tasks = tasks_of(plan);
  if (std::ranges::count(tasks, Count{0}, &Task::search_steps) == 0) {
    throw std::invalid_argument("these algorithms take no graph of these families");
  }
  const auto left = left_to_do(plan, share, tasks);
  // Tried first, so that a folder that cannot be written costs no run.
  static_cast<void>(OutputFile(plan.folder / "runs.csv"));
  for (const Task& task : left) static_cast<void>(OutputFile(plan.folder / file_of(task, ".csv")));
  if (!sweep(plan, left, share)) return false;

  std::vector<Record> records;
  for (const Task& task : tasks) {
    const auto record = load(plan, task);
    if (record && serves(plan, *record)) records.push_back(*record);
  }
  if (records.size() < tasks.size()) {
    std::cout << fmt::format("{} of {} runs are in; the last shard writes the tables and plots\n",
                             records.size(), tasks.size());
    return true;
  }
  write_tables(plan, records);
  print_summary(std::cout, plan, records);
  if (plan.plots) draw_plots(plan, curves_of(records));
  std::cout << fmt::format("{} are in {}\n", plan.plots ? "tables and plots" : "tables",
                           printable(plan.folder.string()));
  return true;
}

}  // namespace congest::study
