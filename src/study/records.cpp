#include "study/records.hpp"

#include <fmt/format.h>

#include <string>

#include "io/text/errors.hpp"
#include "io/text/input_file.hpp"
#include "io/text/text.hpp"
#include "study/build_id.hpp"

namespace congest::study {
namespace {

constexpr std::string_view header = "step,rounds,messages";
// A row after the steps has the totals under one of these names, so a file cut short shows.
constexpr std::string_view checked_total = "total (checked)";
constexpr std::string_view unchecked_total = "total (unchecked)";
// The row that names the build comes after it, where the first release does not look.
constexpr std::string_view made_by = "made by ";
// And after that, for an algorithm that samples, its limit and the most hops of a shortest path.
constexpr std::string_view hops_row = "hop limit and most hops";
// Then two rows have the Bandwidth.
constexpr std::string_view words_row = "word limit and widest word";
constexpr std::string_view congestion_row = "link and node congestion";
// The last two rows have the LandmarkCounts and h, which is 0 if the algorithm has none.
constexpr std::string_view blockers_row = "blockers and second blockers";
constexpr std::string_view bottlenecks_row = "bottlenecks and hops";

std::optional<StepCost> parse_row(std::string_view row) {
  const std::size_t first = row.find(',');
  const std::size_t last = row.rfind(',');
  if (first == last) return std::nullopt;
  const auto rounds = io::to_count(row.substr(first + 1, last - first - 1));
  const auto messages = io::to_count(row.substr(last + 1));
  if (!rounds || !messages) return std::nullopt;
  return StepCost{std::string(row.substr(0, first)), *rounds, *messages};
}

std::string parse_build_id(io::Lines& lines) {
  const auto row = lines.next() ? parse_row(lines.text()) : std::nullopt;
  return row && row->name.starts_with(made_by) ? row->name.substr(made_by.size()) : "";
}

// Takes in a row after the total, whose two numbers are no rounds and messages.
void take_figures(Record& record, const StepCost& row) {
  const auto& [name, first, second] = row;
  if (name == hops_row) {
    record.hop_limit = first;
    record.most_hops = second;
  } else if (name == words_row) {
    record.bandwidth = {first, second};
  } else if (name == congestion_row && record.bandwidth) {
    record.bandwidth->link_congestion = first;
    record.bandwidth->node_congestion = second;
  } else if (name == blockers_row) {
    record.landmarks = {first, second};
  } else if (name == bottlenecks_row && record.landmarks) {
    record.landmarks->bottlenecks = first;
    if (second > 0) record.hops = second;
  }
}

Record parse(const Task& task, const std::string& file, std::string_view text) {
  io::Lines lines(text);
  const auto damaged = [&](std::string_view expected) {
    return InputError(file, lines.number(),
                      fmt::format("expected {}; delete the file to measure again", expected));
  };
  if (!lines.next() || lines.text() != header) throw damaged(header);
  std::vector<StepCost> steps;
  Count messages = 0;
  while (lines.next()) {
    const auto row = parse_row(lines.text());
    if (!row) throw damaged("a name and two counts");
    if (row->name == checked_total || row->name == unchecked_total) {
      // Only a graph without an edge, which a file may hold, can be solved in no round.
      if (row->messages != messages || (row->rounds == 0 && messages > 0)) {
        throw damaged("the total of the steps");
      }
      Record record{task,  row->name == checked_total, row->rounds, row->messages,
                    steps, parse_build_id(lines)};
      while (lines.next()) {
        const auto pair = parse_row(lines.text());
        if (!pair) throw damaged("a name and two counts");
        take_figures(record, *pair);
      }
      return record;
    }
    messages += row->messages;
    steps.push_back(*row);
  }
  throw damaged("a row with the total");
}

std::optional<std::string> text_if_present(const std::filesystem::path& path) {
  std::error_code unreadable;
  if (!std::filesystem::exists(path, unreadable) && !unreadable) return std::nullopt;
  io::InputFile file(path);
  std::string text;
  while (file.read(text)) {
  }
  return text;
}

}  // namespace

std::filesystem::path file_of(const Task& task, std::string_view suffix) {
  return std::filesystem::path("runs") / (task.name() + std::string(suffix));
}

std::string text_of(const Record& record) {
  std::string text = fmt::format("{}\n", header);
  for (const StepCost& step : record.steps) {
    text += fmt::format("{},{},{}\n", step.name, step.rounds, step.messages);
  }
  text += fmt::format("{},{},{}\n", record.checked ? checked_total : unchecked_total, record.rounds,
                      record.messages);
  text += fmt::format("{}{},0,0\n", made_by, record.build_id);
  if (record.hop_limit > 0) {
    text += fmt::format("{},{},{}\n", hops_row, record.hop_limit, record.most_hops);
  }
  if (const auto& used = record.bandwidth) {
    text += fmt::format("{},{},{}\n", words_row, used->word_limit_bits, used->widest_word_bits);
    text += fmt::format("{},{},{}\n", congestion_row, used->link_congestion, used->node_congestion);
  }
  if (const auto& counts = record.landmarks) {
    text += fmt::format("{},{},{}\n", blockers_row, counts->blockers, counts->second_blockers);
    text +=
        fmt::format("{},{},{}\n", bottlenecks_row, counts->bottlenecks, record.hops.value_or(0));
  }
  return text;
}

bool accepts_build(const Plan& plan, const Record& record) {
  return plan.any_build || record.build_id == build_id();
}

bool serves(const Plan& plan, const Record& record) {
  return (record.checked || !plan.check) && accepts_build(plan, record);
}

std::optional<Record> load(const Plan& plan, const Task& task) {
  const auto path = plan.folder / file_of(task, ".csv");
  const auto text = text_if_present(path);
  if (!text) return std::nullopt;
  return parse(task, path.string(), *text);
}

// One row: the build, the seconds, and whether the checks were on.
std::string text_of_stop(const Plan& plan) {
  return fmt::format("{},{},{:d}\n", build_id(), plan.seconds, plan.check);
}

bool was_stopped(const Plan& plan, const Task& task) {
  const auto text = text_if_present(plan.folder / file_of(task, ".stopped"));
  const auto stop = text ? parse_row(text->substr(0, text->find('\n'))) : std::nullopt;
  if (!stop || stop->rounds < plan.seconds || (stop->messages != 0 && !plan.check)) return false;
  const auto record = load(plan, task);
  return (plan.any_build || stop->name == build_id()) && !(record && serves(plan, *record));
}

std::optional<std::string> why_skipped(const Plan& plan, const Task& task) {
  const auto text = text_if_present(plan.folder / file_of(task, ".skipped"));
  return text ? std::optional(text->substr(0, text->find('\n'))) : std::nullopt;
}

void forget_skip(const Plan& plan, const Task& task) {
  const auto path = plan.folder / file_of(task, ".skipped");
  std::error_code error;
  std::filesystem::remove(path, error);
  if (error) throw OutputError(path, error.message());
}

}  // namespace congest::study
