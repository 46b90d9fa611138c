#include "study/study.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <iostream>

#include "io/text/errors.hpp"
#include "io/text/escape.hpp"
#include "io/text/text.hpp"
#include "study/plots.hpp"
#include "study/sweep.hpp"

namespace congest::study {
namespace {

// The largest go first, so that cores and shards finish at about the same time.
std::vector<Task> left_to_do(const Plan& plan, const Share& share, std::vector<Task> tasks) {
  std::ranges::stable_sort(tasks, std::greater{}, &Task::nodes);
  std::vector<Task> left;
  std::size_t own = 0;
  for (Count index = share.shard; index < tasks.size(); index += share.shards) {
    ++own;
    if (!load(plan, tasks[index])) left.push_back(tasks[index]);
  }
  std::cerr << fmt::format("{}, {} measured already\n", io::count_of(own, "run"),
                           own - left.size());
  return left;
}

}  // namespace

bool conduct(const Plan& plan, const Share& share) {
  std::error_code error;
  std::filesystem::create_directories(plan.folder / "runs", error);
  if (error) throw OutputError(plan.folder, error.message());
  const auto tasks = tasks_of(plan);
  if (!sweep(plan, left_to_do(plan, share, tasks), share)) return false;

  std::vector<Record> records;
  for (const Task& task : tasks) {
    if (const auto record = load(plan, task)) records.push_back(*record);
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
