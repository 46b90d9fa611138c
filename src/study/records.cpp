#include "study/records.hpp"

#include <fmt/core.h>

#include <string>

#include "io/text/errors.hpp"
#include "io/text/input_file.hpp"
#include "io/text/text.hpp"
#include "study/maker.hpp"

namespace congest::study {
namespace {

constexpr std::string_view header = "step,rounds,messages";
// A row after the steps has the totals under one of these names, so a file cut short shows.
constexpr std::string_view checked_total = "total (checked)";
constexpr std::string_view unchecked_total = "total (unchecked)";
// The row that names the maker comes after it, where the first release does not look.
constexpr std::string_view made_by = "made by ";

std::optional<StepCost> parse_row(std::string_view row) {
  const std::size_t first = row.find(',');
  const std::size_t last = row.rfind(',');
  if (first == last) return std::nullopt;
  const auto rounds = io::to_count(row.substr(first + 1, last - first - 1));
  const auto messages = io::to_count(row.substr(last + 1));
  if (!rounds || !messages) return std::nullopt;
  return StepCost{std::string(row.substr(0, first)), *rounds, *messages};
}

std::string parse_maker(io::Lines& lines) {
  const auto row = lines.next() ? parse_row(lines.text()) : std::nullopt;
  return row && row->name.starts_with(made_by) ? row->name.substr(made_by.size()) : "";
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
      if (row->messages != messages || row->rounds == 0) throw damaged("the total of the steps");
      return {task,  row->name == checked_total, row->rounds, row->messages,
              steps, parse_maker(lines)};
    }
    messages += row->messages;
    steps.push_back(*row);
  }
  throw damaged("a row with the total");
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
  return text + fmt::format("{}{},0,0\n", made_by, record.maker);
}

bool serves(const Plan& plan, const Record& record) {
  return (record.checked || !plan.check) && (plan.any_build || record.maker == maker());
}

std::optional<Record> load(const Plan& plan, const Task& task) {
  const auto path = plan.folder / file_of(task, ".csv");
  std::error_code unreadable;
  if (!std::filesystem::exists(path, unreadable) && !unreadable) return std::nullopt;
  io::InputFile file(path);
  std::string text;
  while (file.read(text)) {
  }
  return parse(task, file.name(), text);
}

}  // namespace congest::study
