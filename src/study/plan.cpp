#include "study/plan.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "algorithms/algorithms.hpp"
#include "graph/generators.hpp"

namespace congest::study {

std::string Task::name() const {
  const std::string what =
      search_steps > 0 ? fmt::format("search{}", search_steps) : std::string(algorithm.name);
  return fmt::format("{}-{}-{}-seed{}", what, family, nodes, seed) +
         (max_weight == usual_max_weight ? "" : fmt::format("-weights{}", max_weight)) +
         (draws == 1 ? "" : fmt::format("-draws{}", draws));
}

Graph Task::graph() const {
  const auto shape = family_named(family);
  if (!shape) throw std::invalid_argument(fmt::format("there is no family {}", family));
  return generate({*shape, nodes, seed, 1, max_weight});
}

bool Task::is_refused() const {
  return algorithm.refusal != nullptr && !algorithm.objection_to(graph()).empty();
}

std::vector<Task> tasks_of(const Plan& plan) {
  std::vector<Task> tasks;
  for (const auto& [algorithm, most_nodes] : plan.contenders) {
    for (const std::string_view family : plan.families) {
      for (const NodeId nodes : plan.sizes) {
        const Task task{algorithm, family, nodes, plan.seed};
        if (nodes > most_nodes || task.is_refused()) break;
        tasks.push_back(task);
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
