#include "study/search.hpp"

#include <algorithm>
#include <random>
#include <utility>

#include "apsp/solve.hpp"

namespace congest::study {
namespace {

Graph changed(const Graph& graph, std::uint64_t heaviest, std::mt19937_64& random) {
  const auto any_node = [&] { return static_cast<NodeId>(random() % graph.size()); };
  const auto any_weight = [&] { return random() % (heaviest + 1); };
  std::vector<Edge> arcs = graph.edges();
  const std::uint64_t kind = arcs.empty() ? 0 : random() % 5;
  if (kind == 0) {
    arcs.push_back({any_node(), any_node(), any_weight()});
    return {graph.size(), Orientation::directed, std::move(arcs)};
  }
  std::swap(arcs[random() % arcs.size()], arcs.back());
  if (kind == 1) {
    arcs.pop_back();
  } else if (kind == 2) {
    arcs.back().from = any_node();
  } else if (kind == 3) {
    arcs.back().to = any_node();
  } else {
    arcs.back().weight = any_weight();
  }
  return {graph.size(), Orientation::directed, std::move(arcs)};
}

}  // namespace

Graph search_for_bad_graph(const Task& task, const std::function<void()>& after_step) {
  const auto rounds_on = [&](const Graph& graph) {
    return solve(graph, {.algorithm = task.algorithm}).cost.rounds;
  };
  Graph worst(task.nodes, Orientation::directed, task.graph().arcs());
  Round most = rounds_on(worst);
  std::uint64_t heaviest = 1;
  for (const Edge& arc : worst.edges()) heaviest = std::max(heaviest, arc.weight.word());

  std::mt19937_64 random(task.seed);
  for (Count step = 0; step < task.search_steps; ++step) {
    Graph next = changed(worst, heaviest, random);
    const Round rounds = rounds_on(next);
    if (after_step) after_step();
    if (rounds < most) continue;
    most = rounds;
    worst = std::move(next);
  }
  return worst;
}

}  // namespace congest::study
