#include "study/tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "io/text/escape.hpp"
#include "io/text/output_file.hpp"
#include "study/curves.hpp"
#include "study/worst.hpp"

namespace congest::study {
namespace {

using Records = std::vector<Record>;
using MaybeCount = std::optional<Count>;

std::string cell_of(MaybeCount count) { return count ? std::to_string(*count) : ""; }

// One number of a run. A record of an earlier release may lack it.
struct Figure {
  std::string_view column;
  MaybeCount (*of)(const Record&);
};

template <auto Member>
MaybeCount count_in(const Record& record) {
  return record.*Member;
}

template <auto Group, auto Member>
MaybeCount count_within(const Record& record) {
  const auto& group = record.*Group;
  return group ? MaybeCount((*group).*Member) : std::nullopt;
}

// New figures go last, so that the columns of earlier releases keep their places.
constexpr auto run_figures = std::to_array<Figure>({
    {"rounds", count_in<&Record::rounds>},
    {"messages", count_in<&Record::messages>},
    {"word_limit_bits", count_within<&Record::bandwidth, &Bandwidth::word_limit_bits>},
    {"widest_word_bits", count_within<&Record::bandwidth, &Bandwidth::widest_word_bits>},
    {"link_congestion", count_within<&Record::bandwidth, &Bandwidth::link_congestion>},
    {"node_congestion", count_within<&Record::bandwidth, &Bandwidth::node_congestion>},
    {"hops", count_in<&Record::hops>},
    {"blockers", count_within<&Record::landmarks, &LandmarkCounts::blockers>},
    {"second_blockers", count_within<&Record::landmarks, &LandmarkCounts::second_blockers>},
    {"bottlenecks", count_within<&Record::landmarks, &LandmarkCounts::bottlenecks>},
});

// The last columns of a table, which tell apart the runs of one algorithm, family, size and seed.
// The tables of earlier releases get them only where the folder needs them, and else keep their
// form.
struct Settings {
  bool shown = true;

  [[nodiscard]] std::string header() const {
    return shown ? ",hops_asked,directed,max_weight,graph_digest" : "";
  }
  [[nodiscard]] std::string cells(const Task& task) const {
    if (!shown) return "";
    const bool is_hostile_family = !task.is_plain() && !task.is_file();
    return fmt::format(",{},{},{},{}", cell_of(task.hops), task.directed || is_hostile_family,
                       task.is_plain() ? std::to_string(task.max_weight) : "", task.digest);
  }
};

bool has_unusual_settings(const Record& record) {
  const Task& task = record.task;
  return task.hops || task.directed || task.is_file() || task.draws != 1 ||
         task.max_weight != Task::usual_max_weight;
}

std::string first_cells(const Task& task) {
  return fmt::format("{},{},{}", task.algorithm.name, task.family, task.nodes);
}

std::string runs_table(const Records& records) {
  std::string table = "algorithm,family,nodes,seed,checked";
  for (const Figure& figure : run_figures) table += fmt::format(",{}", figure.column);
  table += Settings().header() + ",draws_seed\n";
  for (const Record& record : records) {
    const Task& task = record.task;
    if (task.search_steps > 0) continue;
    table += fmt::format("{},{},{}", first_cells(task), task.seed, record.checked);
    for (const Figure& figure : run_figures) table += "," + cell_of(figure.of(record));
    table += fmt::format("{},{}\n", Settings().cells(task), task.draws);
  }
  return table;
}

std::string medians_table(const Records& records) {
  std::string table = "algorithm,family,nodes,runs";
  for (const Figure& figure : run_figures) {
    table += fmt::format(",median_{0},least_{0},most_{0}", figure.column);
  }
  table += Settings().header() + '\n';
  for (const Repeats& repeats : repeats_of(records)) {
    const Task& task = repeats.front().task;
    table += fmt::format("{},{}", first_cells(task), repeats.size());
    for (const Figure& figure : run_figures) {
      std::vector<Count> counts;
      for (const Record& record : repeats) {
        if (const MaybeCount count = figure.of(record)) counts.push_back(*count);
      }
      // The median of only some of the runs would pass for that of all.
      table += counts.size() == repeats.size() ? "," + Spread(counts).cells() : ",,,";
    }
    table += Settings().cells(task) + '\n';
  }
  return table;
}

std::string steps_table(const Records& records, Settings settings) {
  std::string table = fmt::format("algorithm,family,nodes,seed,step,rounds,messages{}{}\n",
                                  settings.header(), settings.shown ? ",draws_seed" : "");
  for (const Record& record : records) {
    const Task& task = record.task;
    if (task.search_steps > 0) continue;
    const std::string last_cells =
        settings.shown ? fmt::format("{},{}", settings.cells(task), task.draws) : "";
    for (const StepCost& step : record.steps) {
      table += fmt::format("{},{},{},{},{}{}\n", first_cells(task), task.seed, step.name,
                           step.rounds, step.messages, last_cells);
    }
  }
  return table;
}

std::string exponents_table(const Records& records, Settings settings) {
  std::string table =
      "algorithm,family,step,least_nodes,most_nodes,exponent" + settings.header() + '\n';
  for (const Curve& curve : curves_over_nodes(records)) {
    const auto exponent = curve.exponent();
    if (!exponent) continue;
    table += fmt::format("{},{},{},{},{},{:.3f}{}\n", curve.task.algorithm.name, curve.task.family,
                         curve.step.empty() ? "total" : curve.step, curve.points.front().x,
                         curve.points.back().x, *exponent, settings.cells(curve.task));
  }
  return table;
}

std::string search_table(const Records& records, Settings settings) {
  std::string table = "start,nodes,seed,tries,rounds,graph" + settings.header() + '\n';
  for (const Record& record : records) {
    const Task& task = record.task;
    if (task.search_steps == 0) continue;
    table +=
        fmt::format("{},{},{},{},{},{}{}\n", task.family, task.nodes, task.seed, task.search_steps,
                    record.rounds, file_of(task, ".gr").string(), settings.cells(task));
  }
  return table;
}

std::string worst_table(const Records& records, Settings settings) {
  std::string table =
      "algorithm,nodes,family,rounds,guaranteed,beats_n_squared_from" + settings.header() + '\n';
  for (const WorstRuns& worst : worst_runs(records)) {
    for (const auto& [nodes, record] : worst.by_size) {
      const Task& task = record->task;
      table += fmt::format("{},{},{},{},{},{}{}\n", task.algorithm.name, nodes, task.family,
                           record->rounds, guarantee_for(task).value_or(""),
                           cell_of(worst.below_square_from), settings.cells(task));
    }
  }
  return table;
}

std::string left_out_table(const std::vector<LeftOut>& left_out) {
  std::string table = "run,reason\n";
  for (const auto& [run, reason] : left_out) {
    table += fmt::format("{},{}\n", csv_field(run), csv_field(reason));
  }
  return table;
}

}  // namespace

void write_tables(const std::filesystem::path& folder, const FolderContents& contents) {
  const Records& records = contents.records;
  const Settings settings{std::ranges::any_of(records, has_unusual_settings)};
  write_files({{folder / "runs.csv", runs_table(records)},
               {folder / "medians.csv", medians_table(records)},
               {folder / "steps.csv", steps_table(records, settings)},
               {folder / "exponents.csv", exponents_table(records, settings)},
               {folder / "search.csv", search_table(records, settings)},
               {folder / "worst.csv", worst_table(records, settings)},
               {folder / "left-out.csv", left_out_table(contents.left_out)}});
}

}  // namespace congest::study
