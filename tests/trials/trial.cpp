#include "trials/trial.hpp"

#include <ostream>
#include <utility>

#include "check/checker.hpp"
#include "io/graphs/write_graph.hpp"

namespace congest::test {
namespace {

Graph rebuilt(const Graph& graph, NodeId size, std::vector<Edge> edges) {
  return {size, graph.directed() ? Orientation::directed : Orientation::undirected,
          std::move(edges), graph.denominator()};
}

std::vector<Weight> lighter(const Weight& weight) {
  std::vector<Weight> weights;
  for (const Weight small : {0U, 1U}) {
    if (small < weight) weights.push_back(small);
  }
  if (!weight.is_word()) {
    const std::string digits = weight.digits();
    weights.push_back(Weight::from_digits(digits.substr(0, digits.size() / 2)));
  } else if (weight.word() > 3) {
    weights.emplace_back(weight.word() / 2);
  }
  return weights;
}

}  // namespace

Findings judge(const Trial& trial, std::string_view only) {
  RunChecker checker(trial.options.algorithm);
  checker.ledger.stop_only_for(only);
  return check::solve_under(checker, trial.graph, trial.options).findings;
}

std::ostream& operator<<(std::ostream& out, const Trial& trial) {
  const Options& options = trial.options;
  out << "./run solve - --format edgelist "
      << (trial.graph.directed() ? "--directed" : "--undirected") << " --algorithm "
      << options.algorithm.name;
  if (options.hops) out << " --hops " << *options.hops;
  if (options.selection == Selection::set_first) out << " --selection set-first";
  if (options.schedule == Schedule::staged) out << " --schedule staged";
  if (options.seed != Options{}.seed) out << " --seed " << options.seed;
  out << " <<END\n";
  write_graph(out, trial.graph, Format::edge_list);
  return out << "END\n";
}

Graph without_node(const Graph& graph, NodeId node) {
  const auto moved = [&](NodeId id) { return id > node ? id - 1 : id; };
  std::vector<Edge> edges;
  for (const auto& [from, to, weight] : graph.edges()) {
    if (from != node && to != node) edges.push_back({moved(from), moved(to), weight});
  }
  return rebuilt(graph, graph.size() - 1, std::move(edges));
}

std::vector<Graph> smaller(const Graph& graph) {
  std::vector<Graph> graphs;
  for (NodeId node = graph.size(); graph.size() > 1 && node-- > 0;) {
    graphs.push_back(without_node(graph, node));
  }
  const std::vector<Edge>& edges = graph.edges();
  for (std::size_t index = 0; index < edges.size(); ++index) {
    auto fewer = edges;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(index));
    graphs.push_back(rebuilt(graph, graph.size(), std::move(fewer)));
  }
  // Contracting an edge shortens a path or a ring, which removing a node would break.
  for (const Edge& edge : edges) {
    auto merged = edges;
    for (Edge& other : merged) {
      if (other.from == edge.to) other.from = edge.from;
      if (other.to == edge.to) other.to = edge.from;
    }
    graphs.push_back(without_node(rebuilt(graph, graph.size(), std::move(merged)), edge.to));
  }
  if (graph.denominator() != 1) {
    graphs.emplace_back(graph.size(),
                        graph.directed() ? Orientation::directed : Orientation::undirected, edges);
  }
  for (std::size_t index = 0; index < edges.size(); ++index) {
    for (const Weight& weight : lighter(edges[index].weight)) {
      auto changed = edges;
      changed[index].weight = weight;
      graphs.push_back(rebuilt(graph, graph.size(), std::move(changed)));
    }
  }
  return graphs;
}

std::vector<Trial> smaller(const Trial& trial) {
  std::vector<Trial> trials;
  const auto with = [&]() -> Options& { return trials.emplace_back(trial).options; };
  const Options& options = trial.options;
  const Options plain;
  if (options.algorithm.name != plain.algorithm.name) with().algorithm = plain.algorithm;
  if (options.selection != plain.selection) with().selection = plain.selection;
  if (options.schedule != plain.schedule) with().schedule = plain.schedule;
  if (options.seed != plain.seed) with().seed = plain.seed;
  if (options.hops > 1U) with().hops = *options.hops - 1;
  if (!options.hops) {
    with().hops = 1;
    with().hops = 2;
  }
  for (Graph& graph : smaller(trial.graph)) trials.push_back({std::move(graph), options});
  return trials;
}

}  // namespace congest::test
