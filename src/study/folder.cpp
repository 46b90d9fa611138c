#include "study/folder.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "algorithms/algorithms.hpp"
#include "graph/generators.hpp"
#include "io/text/errors.hpp"

namespace congest::study {
namespace {

// The names of the runs that have a record or were skipped. A hidden file is an unfinished one.
std::set<std::string> names_in(const std::filesystem::path& folder) {
  std::set<std::string> names;
  std::error_code error;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    const std::string name = entry.path().stem();
    const auto suffix = entry.path().extension();
    if (!name.starts_with('.') && (suffix == ".csv" || suffix == ".skipped")) names.insert(name);
  }
  if (error) throw InputError(folder, 0, error.message());
  return names;
}

void sort_as_planned(const Plan& plan, std::vector<Record>& records) {
  std::vector<std::string_view> algorithms;
  algorithms.reserve(plan.contenders.size() + known_algorithm_names().size());
  for (const Contender& contender : plan.contenders) algorithms.push_back(contender.algorithm.name);
  std::ranges::copy(known_algorithm_names(), std::back_inserter(algorithms));
  std::vector<std::string_view> graphs = plan.families;
  std::ranges::copy(family_names, std::back_inserter(graphs));
  for (const LabelledGraph& file : plan.files) graphs.push_back(file.label);

  std::ranges::sort(records, {}, [&](const Record& record) {
    const Task& task = record.task;
    return std::tuple(
        task.search_steps, std::ranges::find(algorithms, task.algorithm.name) - algorithms.begin(),
        task.hops, task.is_file(), std::ranges::find(graphs, task.family) - graphs.begin(),
        std::string_view(task.family), std::string_view(task.digest), task.directed,
        task.max_weight, task.nodes, task.seed, task.draws);
  });
}

}  // namespace

FolderContents read_folder(const Plan& plan) {
  FolderContents contents;
  for (const std::string& name : names_in(plan.folder / "runs")) {
    const auto task = task_named(name);
    if (!task) {
      contents.left_out.push_back({name, "this program knows no run of that name"});
    } else if (auto record = load(plan, *task); record && accepts_build(plan, *record)) {
      contents.records.push_back(std::move(*record));
    } else if (const auto reason = why_skipped(plan, *task)) {
      contents.left_out.push_back({name, *reason});
    } else if (record) {
      contents.left_out.push_back({name, "another build measured it; --any-build would keep it"});
    }
  }
  sort_as_planned(plan, contents.records);
  return contents;
}

}  // namespace congest::study
