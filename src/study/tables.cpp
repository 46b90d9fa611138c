#include "study/tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ostream>

#include "io/text/escape.hpp"
#include "io/text/output_file.hpp"
#include "study/worst.hpp"

namespace congest::study {
namespace {

std::string cells_of(const std::optional<Bandwidth>& used) {
  if (!used) return ",,,";
  return fmt::format("{},{},{},{}", used->word_limit_bits, used->widest_word_bits,
                     used->link_congestion, used->node_congestion);
}

}  // namespace

std::optional<double> Curve::exponent() const {
  if (points.size() < 2) return std::nullopt;
  double mean = 0;
  for (const auto& [nodes, rounds] : points) mean += std::log(nodes);
  mean /= static_cast<double>(points.size());
  double covariance = 0;
  double variance = 0;
  for (const auto& [nodes, rounds] : points) {
    const double offset = std::log(nodes) - mean;
    covariance += offset * std::log(rounds);
    variance += offset * offset;
  }
  return covariance / variance;
}

std::vector<Curve> curves_of(const std::vector<Record>& records) {
  std::vector<Curve> curves;
  const auto add = [&](const Task& task, const std::string& step, Round rounds) {
    if (rounds == 0) return;
    auto curve = std::ranges::find_if(curves, [&](const Curve& known) {
      return known.algorithm == task.algorithm.name && known.family == task.family &&
             known.step == step;
    });
    if (curve == curves.end())
      curve = curves.insert(curve, {task.algorithm.name, task.family, step});
    curve->points.emplace_back(task.nodes, rounds);
  };
  for (const Record& record : records) {
    if (record.task.search_steps > 0) continue;
    add(record.task, "", record.rounds);
    for (const StepCost& step : record.steps) add(record.task, step.name, step.rounds);
  }
  return curves;
}

void write_tables(const Plan& plan, const std::vector<Record>& records) {
  std::string runs =
      "algorithm,family,nodes,seed,checked,rounds,messages,"
      "word_limit_bits,widest_word_bits,link_congestion,node_congestion\n";
  std::string steps = "algorithm,family,nodes,seed,step,rounds,messages\n";
  std::string searches = "start,nodes,seed,tries,rounds,graph\n";
  for (const Record& record : records) {
    const Task& task = record.task;
    const std::string graph = fmt::format("{},{},{}", task.family, task.nodes, task.seed);
    if (task.search_steps > 0) {
      searches += fmt::format("{},{},{},{}\n", graph, task.search_steps, record.rounds,
                              file_of(task, ".gr").string());
      continue;
    }
    runs += fmt::format("{},{},{},{},{},{}\n", task.algorithm.name, graph, record.checked,
                        record.rounds, record.messages, cells_of(record.bandwidth));
    for (const StepCost& step : record.steps) {
      steps += fmt::format("{},{},{},{},{}\n", task.algorithm.name, graph, step.name, step.rounds,
                           step.messages);
    }
  }
  std::string exponents = "algorithm,family,step,least_nodes,most_nodes,exponent\n";
  for (const Curve& curve : curves_of(records)) {
    if (!curve.exponent()) continue;
    exponents += fmt::format("{},{},{},{},{},{:.3f}\n", curve.algorithm, curve.family,
                             curve.step.empty() ? "total" : curve.step, curve.points.front().first,
                             curve.points.back().first, *curve.exponent());
  }
  write_files({{plan.folder / "runs.csv", runs},
               {plan.folder / "steps.csv", steps},
               {plan.folder / "exponents.csv", exponents},
               {plan.folder / "search.csv", searches},
               {plan.folder / "worst.csv", worst_table(plan, records)}});
}

void print_summary(std::ostream& out, const Plan& plan, const std::vector<Record>& records) {
  const auto curves = curves_of(records);
  for (const std::string_view family : plan.families) {
    out << fmt::format("{:<20}", fmt::format("rounds on {}", family));
    for (const NodeId nodes : plan.sizes) out << fmt::format("{:>11}", fmt::format("n={}", nodes));
    out << "   exponent\n";
    for (const Curve& curve : curves) {
      if (curve.family != family || !curve.step.empty()) continue;
      out << fmt::format("  {:<18}", curve.algorithm);
      for (std::size_t size = 0; size < plan.sizes.size(); ++size) {
        const bool measured = size < curve.points.size();
        out << fmt::format("{:>11}", measured ? std::to_string(curve.points[size].second) : "-");
      }
      const auto exponent = curve.exponent();
      out << fmt::format("{:>11}\n", exponent ? fmt::format("{:.2f}", *exponent) : "-");
    }
    out << '\n';
  }
  print_worst(out, plan, records);
  if (plan.search_steps == 0) return;
  const Record& worst = *std::ranges::max_element(records, {}, [](const Record& record) {
    return record.task.search_steps > 0 ? record.rounds : 0;
  });
  out << fmt::format("worst graph found for {}: {} rounds on {} nodes, in {}\n",
                     worst.task.algorithm.name, worst.rounds, worst.task.nodes,
                     printable((plan.folder / file_of(worst.task, ".gr")).string()));
}

}  // namespace congest::study
