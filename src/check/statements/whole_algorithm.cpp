#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

[[noreturn]] void refuse_route(CheckResults& results, Claim claim, const Graph& graph,
                               NodeId source, NodeId target, const Route& held,
                               const Route& truth) {
  const auto describe = [&](const Route& route) {
    const std::string label = describe_label(graph, route.label());
    if (route.via != no_node) return label + " via " + results.name(route.via);
    return route.reachable() && route.hops > 0 ? label + " and no last edge" : label;
  };
  results.fail(
      claim, {source, target},
      fmt::format("from {} to {} the run has {}, but Dijkstra has {}", results.name(source),
                  results.name(target), describe(held), describe(truth)));
}

// The weakly connected components, found apart from the run's. `local` gives each node's id in its
// own.
struct Components {
  explicit Components(const Graph& graph) : local(graph.size()) {
    std::vector<NodeId> first(graph.size());
    std::iota(first.begin(), first.end(), 0);
    const auto find = [&](NodeId node) {
      while (first[node] != node) node = first[node] = first[first[node]];
      return node;
    };
    for (const Edge& edge : graph.edges()) {
      const auto [low, high] = std::minmax({find(edge.from), find(edge.to)});
      first[high] = low;
    }
    nodes.resize(graph.size());
    edges.resize(graph.size());
    for (NodeId node = 0; node < graph.size(); ++node) {
      local[node] = static_cast<NodeId>(nodes[find(node)].size());
      nodes[find(node)].push_back(node);
    }
    for (const Edge& edge : graph.edges()) {
      edges[find(edge.from)].push_back({local[edge.from], local[edge.to], edge.weight});
    }
  }

  std::vector<NodeId> local;
  std::vector<std::vector<NodeId>> nodes;  // At each component's first node, and so are the edges.
  std::vector<std::vector<Edge>> edges;
};

void compare_component(CheckResults& results, const SolvedGraph& solved,
                       const std::vector<NodeId>& nodes, const Table& table) {
  std::vector<NodeId> held;
  for (NodeId target = 0; target < nodes.size(); ++target) {
    if (table.holds(nodes[target])) held.push_back(target);
  }
  for (NodeId source = 0; source < nodes.size() && !held.empty(); ++source) {
    auto routes = solved.routes_from(source);
    for (const NodeId target : held) {
      Route& truth = routes[target];
      if (truth.via != no_node) truth.via = nodes[truth.via];
      const Route& route = table.route(nodes[source], nodes[target]);
      if (route != truth)
        refuse_route(results, "1.1", solved.graph(), nodes[source], nodes[target], route, truth);
    }
    results.reach("1.1", held.size());
  }
}

}  // namespace

constexpr StatementText theorem_1_1{
    {"Theorem", "1.1", "all-pairs shortest paths"},
    "Within the CONGEST model, every node learns from every source the distance, the fewest hops "
    "at that distance and the smallest-id last edge. Algorithm 1 ends within the closed form in n "
    "that `bound` prints, which is O(n^(4/3) log⁴ n) with the default h. Our hitting-set variant "
    "ends within its own, which is O(n^(4/3) log n). Where sets are drawn, the answer is the same "
    "whatever the draws.",
    "An ordered pair of nodes of one component, in a finished run.",
    "The bound has its constants. The last edge costs one more round per source (erratum E7)."};

/// @checks{1.1}
void check_blocker_distances(CheckResults& results, const SolvedGraph& solved,
                             const std::vector<NodeId>& blockers, const LabelsByNode& labels) {
  for (NodeId source = 0; source < solved.size(); ++source) {
    results.equal("1.1", labels[source].size(), blockers.size(),
                  "the number of labels after Step 5", source);
    for (std::size_t index = 0; index < blockers.size(); ++index) {
      const NodeId blocker = blockers[index];
      const Label truth = blocker < solved.size() ? solved.route(source, blocker).label() : Label{};
      if (labels[source][index] == truth) continue;
      results.fail("1.1", {source, blocker},
                   fmt::format("after Step 5, {} holds {} to blocker {}, but the truth is {}",
                               results.name(source), solved.describe(labels[source][index]),
                               results.name(blocker), solved.describe(truth)));
    }
  }
}

constexpr StatementText lemma_5_1{
    {"Lemma", "5.1", "extension"},
    "From the source and the blockers' true labels, h rounds of Bellman-Ford give every node its "
    "true label, and one more round its last edge: at most n(h + 1) rounds for all sources.",
    "Two different nodes with a path from one to the other, after Step 7.",
    "The search also starts at the source, compares labels and not distances alone, and ends "
    "with an exchange that finds the last edges (erratum E7)."};

/// @checks{5.1}
void check_extension(CheckResults& results, const SolvedGraph& solved, const Columns& columns) {
  Count pairs = 0;
  for (NodeId target = 0; target < solved.size(); ++target) {
    if (!columns[target]) continue;
    results.equal("5.1", columns[target]->size(), solved.size(), "the number of routes", target);
    for (NodeId source = 0; source < solved.size(); ++source) {
      const Route& route = (*columns[target])[source];
      const Route& truth = solved.route(source, target);
      if (route != truth)
        refuse_route(results, "5.1", solved.graph(), source, target, route, truth);
      if (source != target && truth.reachable()) ++pairs;
    }
  }
  results.reach("5.1", pairs);
}

/// @checks{5.1}
void check_extension_rounds(CheckResults& results, Count nodes, Hops hops, Round rounds) {
  results.at_most("5.1", rounds, nodes * (Round{hops} + 1));
}

/// @checks{1.1}
void check_columns_fit(CheckResults& results, const Columns& columns) {
  for (NodeId target = 0; target < columns.size(); ++target) {
    if (!columns[target]) continue;
    results.equal("1.1", columns[target]->size(), columns.size(), "the number of routes", target);
    for (const Route& route : *columns[target]) {
      if (route.via != no_node && route.via >= columns.size())
        results.fail("1.1", {target}, "a last edge comes from no node");
    }
  }
}

/// @checks{1.1}
void check_table(CheckResults& results, const Graph& graph, const Table& table, bool whole,
                 const SolvedGraph* known) {
  results.equal("1.1", table.size(), graph.size(), "the size of the table");
  Components components(graph);
  const auto orientation = graph.directed() ? Orientation::directed : Orientation::undirected;
  for (NodeId first = 0; first < graph.size(); ++first) {
    const auto& nodes = components.nodes[first];
    if (nodes.empty()) continue;
    for (const NodeId node : nodes) {
      if (whole && !table.holds(node)) results.fail("1.1", {node}, "the table has no routes to it");
      // A Table joins components wholesale or not at all, so one source from outside will do.
      if (first > 0 && table.holds(node) && table.route(0, node).reachable()) {
        results.fail("1.1", {0, node}, "the table has a route between two components");
      }
    }
    const auto size = static_cast<NodeId>(nodes.size());
    if (known != nullptr && known->size() == size &&
        known->graph().directed() == graph.directed() &&
        known->graph().edges() == components.edges[first]) {
      compare_component(results, *known, nodes, table);
    } else {
      compare_component(
          results,
          SolvedGraph({size, orientation, std::move(components.edges[first]), graph.denominator()}),
          nodes, table);
    }
  }
}

void check_routes_from(CheckResults& results, const Graph& graph,
                       const std::optional<std::vector<NodeId>>& sources, const Table& table) {
  const Oracle oracle(graph);
  for (NodeId source = 0; source < graph.size(); ++source) {
    if (sources && !std::ranges::binary_search(*sources, source)) continue;
    if (!table.has_source(source)) results.fail("1.1", {source}, "the table has no routes from it");
    const std::vector<Route> truth = oracle.routes_from(source);
    for (NodeId target = 0; target < graph.size(); ++target) {
      if (!table.holds(target)) continue;
      const Route& route = table.route(source, target);
      if (route != truth[target]) {
        refuse_route(results, "1.1", graph, source, target, route, truth[target]);
      }
      results.reach("1.1");
    }
  }
}

/// @checks{1.1}
void check_heights(CheckResults& results, const RunSummary& run) {
  const Count n = run.scale.nodes;
  results.equal("1.1", run.hops, bound::due_hops(run), "h");
  if (!run.landmarks.blockers.empty()) {
    results.equal("1.1", run.in_tree_height, cube_root_above(n * n), "H");
  }
}

/// @checks{1.1}
void check_landmarks(CheckResults& results, const RunSummary& run, const Landmarks& landmarks) {
  if (landmarks.blockers != run.landmarks.blockers ||
      landmarks.second_blockers != run.landmarks.second_blockers ||
      landmarks.bottlenecks != run.landmarks.bottlenecks) {
    results.fail("1.1", {}, "the run returns other blockers or bottlenecks than it found");
  }
}

/// @checks{1.1}
void check_closed_form(CheckResults& results, const WorstCase& worst, const Cost& cost) {
  const auto hold = [&](const std::string& what, Round rounds, const Weight& most) {
    if (Weight(rounds) <= most) return;
    results.fail("1.1", {},
                 fmt::format("{} takes {} rounds, where the closed form allows {}", what, rounds,
                             most.digits()));
  };
  for (const StepCost& step : cost.steps) {
    const auto found = std::ranges::find(worst.steps, step.name, &StepLimit::name);
    hold("step '" + step.name + "'", step.rounds, found == worst.steps.end() ? 0 : found->rounds);
  }
  hold("the run", cost.rounds, worst.total());
}

/// @checks{1.1}
void check_step_rounds(CheckResults& results, const std::vector<StepBound>& bounds,
                       const Cost& cost) {
  for (const StepCost& step : cost.steps) {
    const auto found = std::ranges::find(bounds, step.name, &StepBound::name);
    const Round most = found == bounds.end() ? 0 : found->rounds;
    if (step.rounds <= most) continue;
    results.fail("1.1", {},
                 fmt::format("step '{}' takes {} rounds, where the bound is {}", step.name,
                             step.rounds, most));
  }
  Round total = 0;
  for (const StepBound& step : bounds) total += step.rounds;
  results.at_most("1.1", cost.rounds, total);
}

StatementGroup whole_algorithm_statements() {
  return {"whole algorithm", "proofs-notes/whole-algorithm.md", {theorem_1_1, lemma_5_1}};
}

}  // namespace congest::check
