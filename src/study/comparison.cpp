#include "study/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <utility>

#include "graph/generators.hpp"
#include "io/text/output_file.hpp"
#include "io/text/text.hpp"
#include "study/summary.hpp"
#include "study/sweep.hpp"

namespace congest::study {
namespace {

std::vector<Series> series_of(const Plan& plan) {
  std::vector<Series> series;
  for (const std::string_view family : plan.families) {
    const bool own_weights = is_hostile(family_named(family).value());
    for (const std::uint64_t weight : own_weights ? Plan().max_weights : plan.max_weights) {
      for (const Contender& contender : plan.contenders) {
        series.push_back({{.algorithm = contender.algorithm,
                           .family = std::string(family),
                           .seed = plan.seeds.front(),
                           .max_weight = weight}});
      }
    }
  }
  return series;
}

std::optional<Record> usable_record(const Plan& plan, const Task& task) {
  auto record = load(plan, task);
  return record && serves(plan, *record) ? record : std::nullopt;
}

// The first seed shows whether an algorithm samples, and so whether it needs the others.
std::vector<Task> runs_of(const Plan& plan, Task task) {
  const auto first = usable_record(plan, task);
  std::vector<Task> runs = {task};
  while (first && first->hop_limit > 0 && task.draws++ < compared_seeds) runs.push_back(task);
  return runs;
}

bool measure_missing(const Plan& plan, const Share& share, const std::vector<Series*>& going) {
  std::vector<Task> left;
  for (const Series* series : going) {
    const auto runs = runs_of(plan, series->task);
    if (std::ranges::any_of(runs, [&](const Task& run) { return was_stopped(plan, run); }))
      continue;
    for (const Task& run : runs) {
      if (!usable_record(plan, run)) left.push_back(run);
    }
  }
  return sweep(plan, left, share);
}

void collect(const Plan& plan, Series& series) {
  std::vector<Record> records;
  for (const Task& run : runs_of(plan, series.task)) {
    auto record = usable_record(plan, run);
    if (!record) {
      series.end = why_skipped(plan, run) ? "out of memory" : "out of time";
      return;
    }
    records.push_back(std::move(*record));
  }
  series.sizes.push_back(std::move(records));
}

// The comparison's files replace those of any earlier one, so the user is told what they lack.
void announce_other_runs(const Plan& plan, const std::vector<Series>& all) {
  const FolderContents contents = read_folder(plan);
  std::size_t others = contents.records.size();
  for (const Series& series : all) {
    for (const auto& seeds : series.sizes) others -= seeds.size();
  }
  if (others > 0) {
    std::cerr << fmt::format(
        "the comparison leaves out {} in the folder; a study without --compare lists all\n",
        io::count_of(others, "other run"));
  }
  print_left_out(std::cerr, contents.left_out);
}

}  // namespace

bool compare(const Plan& plan, const Share& share) {
  // Tried first, so that a folder that cannot be written costs no run.
  static_cast<void>(OutputFile(plan.folder / "comparison.csv"));
  auto all = series_of(plan);
  for (const NodeId nodes : plan.sizes) {
    std::vector<Series*> going;
    for (std::size_t index = 0; index < all.size(); ++index) {
      Series& series = all[index];
      if (!series.end.empty()) continue;
      if (nodes > plan.contenders[index % plan.contenders.size()].most_nodes) continue;
      series.task.nodes = nodes;
      if (!series.task.objection(share.memory).empty()) {
        series.end = "refused";
      } else {
        going.push_back(&series);
      }
    }
    // Once for the first seeds, and once for the others.
    if (!measure_missing(plan, share, going)) return false;
    std::vector<Series*> begun = going;
    std::erase_if(begun, [&](const Series* series) { return !usable_record(plan, series->task); });
    if (!measure_missing(plan, share, begun)) return false;
    for (Series* series : going) collect(plan, *series);
  }
  std::cout << write_comparison(plan, all);
  announce_other_runs(plan, all);
  return true;
}

}  // namespace congest::study
