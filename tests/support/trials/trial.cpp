#include "support/trials/trial.hpp"

#include <ostream>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "apsp/blocker_constants.hpp"
#include "check/checker.hpp"
#include "io/graphs/write_graph.hpp"

namespace congest::test {

Findings judge(const Trial& trial, std::string_view only) {
  RunChecker checker(trial.options.algorithm);
  checker.results.stop_only_for(only);
  return check::solve_under(checker, trial.graph, trial.options).findings;
}

Graph fitted_to(const Algorithm& algorithm, const Graph& graph) {
  const auto reduced = [&](std::uint64_t modulus) {
    auto edges = graph.edges();
    for (Edge& edge : edges) edge.weight = (edge.weight.hash() % modulus) + (graph.size() % 2);
    return Graph(graph.size(), graph.directed() ? Orientation::directed : Orientation::undirected,
                 std::move(edges), graph.denominator());
  };
  const Graph undirected(graph.size(), Orientation::undirected, graph.edges(), graph.denominator());
  for (const Graph& candidate : {graph, undirected, reduced(1009)}) {
    if (algorithm.objection_to(candidate).empty()) return candidate;
  }
  return reduced(1);
}

std::ostream& operator<<(std::ostream& out, const Trial& trial) {
  const Options& options = trial.options;
  if (!algorithm_named(options.algorithm.name)) out << "# Only the tests have this algorithm.\n";
  out << "./run solve - --format edgelist "
      << (trial.graph.directed() ? "--directed" : "--undirected") << " --algorithm "
      << options.algorithm.name;
  if (options.hops) out << " --hops " << *options.hops;
  if (options.selection == Selection::set_first) out << " --selection set-first";
  if (options.epsilon != one_twelfth) out << " --epsilon " << as_text(options.epsilon);
  if (options.delta != one_twelfth) out << " --delta " << as_text(options.delta);
  if (options.schedule == Schedule::staged) out << " --schedule staged";
  if (options.seed != Options{}.seed) out << " --seed " << options.seed;
  if (options.elect) out << " --elect";
  out << " <<END\n";
  write_graph(out, trial.graph, Format::edge_list);
  return out << "END\n";
}

std::vector<Trial> smaller(const Trial& trial) {
  std::vector<Trial> trials;
  const auto with = [&]() -> Options& { return trials.emplace_back(trial).options; };
  const Options& options = trial.options;
  const Options plain;
  if (options.algorithm.name != plain.algorithm.name) with().algorithm = plain.algorithm;
  if (options.selection != plain.selection) with().selection = plain.selection;
  if (options.epsilon != plain.epsilon) with().epsilon = plain.epsilon;
  if (options.delta != plain.delta) with().delta = plain.delta;
  if (options.schedule != plain.schedule) with().schedule = plain.schedule;
  if (options.seed != plain.seed) with().seed = plain.seed;
  if (options.hops > 1U) with().hops = *options.hops - 1;
  if (!options.hops) {
    with().hops = 1;
    with().hops = 2;
  }
  for (Graph& graph : smaller(trial.graph)) trials.push_back({std::move(graph), options});
  std::erase_if(trials, [](const Trial& each) {
    return !each.options.algorithm.objection_to(each.graph).empty();
  });
  return trials;
}

}  // namespace congest::test
