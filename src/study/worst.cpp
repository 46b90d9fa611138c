#include "study/worst.hpp"

#include <fmt/format.h>

#include <ostream>

#include "apsp/worst_case.hpp"
#include "graph/big_integer.hpp"

namespace congest::study {
namespace {

// Of each size that the algorithm has run at, the first record with the most rounds.
std::vector<const Record*> dearest(const Plan& plan, const std::vector<Record>& records,
                                   const Algorithm& algorithm) {
  std::vector<const Record*> by_size;
  for (const NodeId nodes : plan.sizes) {
    const Record* worst = nullptr;
    for (const Record& record : records) {
      const Task& task = record.task;
      if (task.search_steps > 0 || task.nodes != nodes || task.algorithm.name != algorithm.name) {
        continue;
      }
      if (worst == nullptr || record.rounds > worst->rounds) worst = &record;
    }
    if (worst != nullptr) by_size.push_back(worst);
  }
  return by_size;
}

std::string guarantee(const Task& task, const std::string& none) {
  const auto worst = worst_case(task.nodes, {.algorithm = task.algorithm});
  return worst ? worst->total().digits() : none;
}

std::string crossing(const Algorithm& algorithm, const std::string& none) {
  const auto nodes = beats_square_from(algorithm);
  return nodes ? std::to_string(*nodes) : none;
}

}  // namespace

// A closed form never falls. So its value W at n also bounds all fewer nodes, and is below n² for
// those above √W.
std::optional<std::uint64_t> beats_square_from(const Algorithm& algorithm) {
  // A form that hugs n², such as n(n − 1), would be followed down one node at a time.
  constexpr unsigned most_descents = 10'000;
  std::uint64_t nodes = algorithm.closed_form.most_nodes;
  for (unsigned descents = 0; descents < most_descents; ++descents) {
    const auto worst = nodes > 0 ? worst_case(nodes, {.algorithm = algorithm}) : std::nullopt;
    if (!worst || worst->total() >= product(nodes, nodes)) {
      return descents == 0 ? std::nullopt : std::optional(nodes + 1);
    }
    nodes = sqrt(to_big_integer(worst->total())).convert_to<std::uint64_t>();
  }
  return std::nullopt;
}

std::string worst_table(const Plan& plan, const std::vector<Record>& records) {
  std::string table = "algorithm,nodes,family,rounds,guaranteed,beats_n_squared_from\n";
  for (const Contender& contender : plan.contenders) {
    const std::string from = crossing(contender.algorithm, "");
    for (const Record* record : dearest(plan, records, contender.algorithm)) {
      const Task& task = record->task;
      table += fmt::format("{},{},{},{},{},{}\n", task.algorithm.name, task.nodes, task.family,
                           record->rounds, guarantee(task, ""), from);
    }
  }
  return table;
}

void print_worst(std::ostream& out, const Plan& plan, const std::vector<Record>& records) {
  const auto row = [&](const auto&... cells) {
    out << fmt::format("{:<20}{:>7}  {:<10}{:>11}{:>14}{:>21}\n", cells...);
  };
  row("worst of all", "n", "family", "rounds", "guaranteed", "below n² from");
  for (const Contender& contender : plan.contenders) {
    const auto by_size = dearest(plan, records, contender.algorithm);
    if (by_size.empty()) continue;
    const Task& task = by_size.back()->task;
    row(fmt::format("  {}", task.algorithm.name), task.nodes, task.family, by_size.back()->rounds,
        guarantee(task, "-"), crossing(task.algorithm, "-"));
  }
  out << '\n';
}

}  // namespace congest::study
