#include "study/worst.hpp"

#include "apsp/worst_case.hpp"
#include "graph/big_integer.hpp"

namespace congest::study {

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

std::optional<std::string> guarantee_for(const Task& task) {
  const auto worst = worst_case(task.nodes, task.options());
  return worst ? std::optional(worst->total().digits()) : std::nullopt;
}

std::vector<WorstRuns> worst_runs(const std::vector<Record>& records) {
  std::vector<WorstRuns> all;
  std::map<std::string, std::size_t> places;
  for (const Record& record : records) {
    const Task& task = record.task;
    if (task.search_steps > 0) continue;
    const auto [place, is_new] = places.try_emplace(task.algorithm_title(), all.size());
    if (is_new) all.push_back({{}, task.hops ? std::nullopt : beats_square_from(task.algorithm)});
    const Record*& worst = all[place->second].by_size[task.nodes];
    if (worst == nullptr || record.rounds > worst->rounds) worst = &record;
  }
  return all;
}

}  // namespace congest::study
