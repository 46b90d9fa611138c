#include "study/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <ostream>
#include <set>

#include "io/text/escape.hpp"
#include "io/text/text.hpp"
#include "study/curves.hpp"
#include "study/worst.hpp"

namespace congest::study {
namespace {

using Row = std::vector<std::string>;

// The first column is aligned left and the others right, each at least as wide as `least_widths`
// says; its last entry serves all further columns.
void print_rows(std::ostream& out, const std::vector<Row>& rows,
                std::vector<std::size_t> least_widths) {
  std::vector<std::size_t>& widths = least_widths;
  widths.resize(rows.front().size(), widths.back());
  for (const Row& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      widths[column] = std::max(widths[column], row[column].size() + 1);
    }
  }
  for (const Row& row : rows) {
    out << fmt::format("{:<{}}", row.front(), widths.front());
    for (std::size_t column = 1; column < row.size(); ++column) {
      out << fmt::format("{:>{}}", row[column], widths[column]);
    }
    out << '\n';
  }
  out << '\n';
}

// The `curves` are those of one family or file.
void print_rounds(std::ostream& out, const std::vector<const Curve*>& curves) {
  std::set<Count> sizes;
  for (const Curve* curve : curves) {
    for (const Point& point : curve->points) sizes.insert(point.x);
  }
  std::vector<Row> rows = {{"rounds on " + curves.front()->task.graph_title()}};
  for (const Count nodes : sizes) rows.back().push_back(fmt::format("n={}", nodes));
  rows.back().emplace_back("exponent");
  for (const Curve* curve : curves) {
    Row& row = rows.emplace_back(Row{"  " + curve->task.algorithm_title()});
    for (const Count nodes : sizes) {
      const auto point = std::ranges::find(curve->points, nodes, &Point::x);
      row.push_back(point == curve->points.end() ? "-" : point->rounds.text());
    }
    const auto exponent = curve->exponent();
    row.push_back(exponent ? fmt::format("{:.2f}", *exponent) : "-");
  }
  print_rows(out, rows, {20, 11});
}

void print_worst(std::ostream& out, const std::vector<Record>& records) {
  std::vector<Row> rows = {{"worst of all", "n", "graph", "rounds", "guaranteed", "below n² from"}};
  for (const auto& [by_size, below_square_from] : worst_runs(records)) {
    const Record& record = *by_size.rbegin()->second;
    const Task& task = record.task;
    rows.push_back({"  " + task.algorithm_title(), std::to_string(task.nodes), task.family,
                    std::to_string(record.rounds), guarantee_for(task).value_or("-"),
                    below_square_from ? std::to_string(*below_square_from) : "-"});
  }
  if (rows.size() > 1) print_rows(out, rows, {20, 7, 12, 11, 14, 21});
}

void print_worst_search(std::ostream& out, const Plan& plan, const std::vector<Record>& records) {
  const auto worst = std::ranges::max_element(records, {}, [](const Record& record) {
    return record.task.search_steps > 0 ? record.rounds : 0;
  });
  if (worst == records.end() || worst->task.search_steps == 0) return;
  out << fmt::format("worst graph found for {}: {} rounds on {} nodes, in {}\n",
                     worst->task.algorithm.name, worst->rounds, worst->task.nodes,
                     printable((plan.folder / file_of(worst->task, ".gr")).string()));
}

}  // namespace

void print_summary(std::ostream& out, const Plan& plan, const std::vector<Record>& records) {
  if (plan.seeds.size() > 1) {
    out << fmt::format("the median of {} seeds, with the range where they differ\n\n",
                       plan.seeds.size());
  }
  const auto curves = curves_over_nodes(records);
  const auto print_graph = [&](std::string_view name, bool is_file) {
    std::vector<const Curve*> own;
    for (const Curve& curve : curves) {
      const bool is_own = curve.task.family == name && curve.task.is_file() == is_file;
      if (is_own && curve.step.empty()) own.push_back(&curve);
    }
    if (!own.empty()) print_rounds(out, own);
  };
  for (const std::string_view family : plan.families) print_graph(family, false);
  for (const LabelledGraph& file : plan.files) print_graph(file.label, true);
  print_worst(out, records);
  print_worst_search(out, plan, records);
}

void print_left_out(std::ostream& out, const std::vector<LeftOut>& left_out) {
  constexpr std::size_t most_named = 5;
  if (left_out.empty()) return;
  std::map<std::string_view, std::vector<std::string_view>> by_reason;
  for (const auto& [run, reason] : left_out) by_reason[reason].push_back(run);
  out << fmt::format("the tables leave out {}:\n", io::count_of(left_out.size(), "run"));
  for (const auto& [reason, runs] : by_reason) {
    std::string line;
    for (std::size_t index = 0; index < std::min(runs.size(), most_named); ++index) {
      line += fmt::format("{}{}", index == 0 ? "" : ", ", runs[index]);
    }
    if (runs.size() > most_named) line += fmt::format(" and {} more", runs.size() - most_named);
    out << fmt::format("  {}: {}\n", printable(line), printable(reason));
  }
}

}  // namespace congest::study
