#include "study/plan.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "algorithms/algorithms.hpp"
#include "graph/generators.hpp"

namespace congest::study {

std::string Task::name() const {
  const std::string what =
      search_steps > 0 ? fmt::format("search{}", search_steps) : std::string(algorithm.name);
  return fmt::format("{}-{}-{}-seed{}", what, family, nodes, seed);
}

Graph Task::graph() const {
  const auto shape = family_named(family);
  if (!shape) throw std::invalid_argument(fmt::format("there is no family {}", family));
  return generate({*shape, nodes, seed});
}

std::vector<Task> tasks_of(const Plan& plan) {
  std::vector<Task> tasks;
  for (const auto& [algorithm, most_nodes] : plan.contenders) {
    for (const std::string_view family : plan.families) {
      for (const NodeId nodes : plan.sizes) {
        if (nodes <= most_nodes) tasks.push_back({algorithm, family, nodes, plan.seed});
      }
    }
  }
  if (plan.search_steps == 0) return tasks;
  for (const std::string_view family : plan.families) {
    tasks.push_back(
        {distance_vector_algorithm, family, plan.search_nodes, plan.seed, plan.search_steps});
  }
  return tasks;
}

}  // namespace congest::study
