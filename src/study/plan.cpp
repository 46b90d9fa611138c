#include "study/plan.hpp"

#include <algorithm>

#include "algorithms/algorithms.hpp"

namespace congest::study {
namespace {

Task on_family(const Plan& plan, std::string_view family, NodeId nodes) {
  Task task{.family = std::string(family), .nodes = nodes};
  task.directed = plan.directed && task.is_plain();
  return task;
}

// A task for each graph, without an algorithm or a seed.
std::vector<Task> graphs_of(const Plan& plan) {
  std::vector<Task> tasks;
  for (const std::string_view family : plan.families) {
    for (const NodeId nodes : plan.sizes) tasks.push_back(on_family(plan, family, nodes));
  }
  for (const auto& [label, graph] : plan.files) {
    tasks.push_back({.family = label,
                     .nodes = graph.size(),
                     .directed = graph.directed(),
                     .digest = digest_of(graph),
                     .from_file = &graph});
  }
  return tasks;
}

std::vector<std::optional<Hops>> hops_for(const Plan& plan, const Algorithm& algorithm) {
  if (plan.hops.empty() || !algorithm.reads.hops) return {std::nullopt};
  return {plan.hops.begin(), plan.hops.end()};
}

void add_for_each_seed(const Plan& plan, Task task, std::vector<Task>& tasks) {
  for (const std::uint64_t seed : plan.seeds) {
    task.seed = seed;
    if (plan.seeds_decide_draws && task.algorithm.reads.seed) task.draws = seed;
    tasks.push_back(task);
  }
}

}  // namespace

bool Plan::can_search() const {
  const auto name_of = [](const Contender& each) { return each.algorithm.name; };
  return !families.empty() &&
         std::ranges::count(contenders, distance_vector_algorithm.name, name_of) > 0;
}

std::vector<Task> tasks_of(const Plan& plan) {
  std::vector<Task> tasks;
  const std::vector<Task> graphs = graphs_of(plan);
  for (const auto& [algorithm, most_nodes] : plan.contenders) {
    for (const std::optional<Hops> hops : hops_for(plan, algorithm)) {
      for (Task task : graphs) {
        task.algorithm = algorithm;
        task.hops = hops;
        if (task.nodes <= most_nodes) add_for_each_seed(plan, task, tasks);
      }
    }
  }
  if (plan.search_steps == 0 || !plan.can_search()) return tasks;
  for (const std::string_view family : plan.families) {
    Task task = on_family(plan, family, plan.search_nodes);
    task.algorithm = distance_vector_algorithm;
    task.search_steps = plan.search_steps;
    add_for_each_seed(plan, task, tasks);
  }
  return tasks;
}

}  // namespace congest::study
