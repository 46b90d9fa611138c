#include "study/study.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <iostream>
#include <map>
#include <set>
#include <stdexcept>

#include "io/text/errors.hpp"
#include "io/text/escape.hpp"
#include "io/text/output_file.hpp"
#include "io/text/text.hpp"
#include "study/comparison.hpp"
#include "study/gnuplot.hpp"
#include "study/plots.hpp"
#include "study/summary.hpp"
#include "study/sweep.hpp"
#include "study/tables.hpp"

namespace congest::study {
namespace {

using RunNames = std::set<std::string>;

// Finds the tasks whose graphs are outside their algorithms' classes, and says which they are.
RunNames announce_refusals(const std::vector<Task>& tasks, std::uint64_t memory) {
  RunNames refused;
  std::set<std::string> files;
  std::map<std::string_view, std::set<std::string>> families;
  for (const Task& task : tasks) {
    const std::string objection = task.objection(memory);
    if (objection.empty()) continue;
    refused.insert(task.name());
    if (task.is_file()) {
      files.insert(fmt::format("{}: {}", task.family, objection));
    } else {
      families[task.algorithm.name].insert(task.family);
    }
  }
  for (const auto& [algorithm, names] : families) {
    std::cerr << fmt::format("left out: {} does not take the graphs of {}\n", algorithm,
                             fmt::join(names, ", "));
  }
  for (const std::string& line : files) std::cerr << "left out: " << printable(line) << '\n';
  return refused;
}

// The largest go first, so that cores and shards finish at about the same time. The refused tasks
// are dealt out too, since shards with different memory may not find the same refusals.
std::vector<Task> left_to_do(const Plan& plan, const Share& share, std::vector<Task> tasks,
                             const RunNames& refused) {
  std::ranges::stable_sort(tasks, std::greater{}, &Task::nodes);
  std::vector<Task> left;
  std::size_t own = 0;
  std::size_t foreign = 0;
  for (Count index = share.shard; index < tasks.size(); index += share.shards) {
    if (refused.contains(tasks[index].name())) continue;
    ++own;
    const auto record = load(plan, tasks[index]);
    if (record && serves(plan, *record)) continue;
    if (record && !accepts_build(plan, *record)) ++foreign;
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

bool is_settled(const Plan& plan, const Task& task) {
  const auto record = load(plan, task);
  return (record && serves(plan, *record)) || why_skipped(plan, task);
}

// The tables and plots hold the whole folder, and the terminal shows what was asked for.
void publish(const Plan& plan, const std::vector<Task>& tasks) {
  const FolderContents contents = read_folder(plan);
  RunNames planned;
  for (const Task& task : tasks) planned.insert(task.name());
  std::vector<Record> own = contents.records;
  std::erase_if(own, [&](const Record& record) { return !planned.contains(record.task.name()); });
  if (own.empty()) {
    print_left_out(std::cout, contents.left_out);
    throw std::invalid_argument("no run fits in the memory; --max-memory sets another limit");
  }

  write_tables(plan.folder, contents);
  print_summary(std::cout, plan, own);
  if (const std::size_t earlier = contents.records.size() - own.size(); earlier > 0) {
    std::cout << fmt::format("the tables also hold {} that the folder had from other studies\n",
                             io::count_of(earlier, "run"));
  }
  print_left_out(std::cout, contents.left_out);
  if (plan.plots) draw_plots(plan.folder, contents.records);
  std::cout << fmt::format("{} are in {}\n", plan.plots ? "tables and plots" : "tables",
                           printable(plan.folder.string()));
}

}  // namespace

bool conduct(const Plan& plan, const Share& share) {
  if (const std::string problem = plan.plots ? gnuplot_problem() : ""; !problem.empty()) {
    std::cerr << fmt::format("warning: there will be tables but no plots: {}\n", problem);
  }
  std::error_code error;
  std::filesystem::create_directories(plan.folder / "runs", error);
  if (error) throw OutputError(plan.folder, error.message());
  if (plan.seconds > 0) return compare(plan, share);

  const auto all = tasks_of(plan);
  const RunNames refused = announce_refusals(all, share.memory);
  auto tasks = all;
  std::erase_if(tasks, [&](const Task& task) { return refused.contains(task.name()); });
  if (std::ranges::count(tasks, Count{0}, &Task::search_steps) == 0) {
    throw std::invalid_argument("these algorithms take no graph of this study");
  }
  const auto left = left_to_do(plan, share, all, refused);
  // Tried first, so that a folder that cannot be written costs no run.
  static_cast<void>(OutputFile(plan.folder / "runs.csv"));
  for (const Task& task : left) static_cast<void>(OutputFile(plan.folder / file_of(task, ".csv")));
  if (!sweep(plan, left, share)) return false;

  const std::size_t settled =
      std::ranges::count_if(tasks, [&](const Task& task) { return is_settled(plan, task); });
  if (settled < tasks.size()) {
    std::cout << fmt::format("{} of {} runs are in; the last shard writes the tables and plots\n",
                             settled, tasks.size());
  } else {
    publish(plan, tasks);
  }
  return true;
}

}  // namespace congest::study
