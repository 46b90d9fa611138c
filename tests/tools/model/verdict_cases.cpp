#include <string>
#include <utility>
#include <vector>

#include "check/certificate/certificate.hpp"
#include "check/certificate/distance_certificate.hpp"
#include "check/oracle/oracle.hpp"
#include "tools/model/cases.hpp"

namespace congest::model {
namespace {

/// From one source, by target.
using Routes = std::vector<Route>;

/// A graph with one edge changed or gone. Its table agrees with itself, so few rows betray it.
Graph look_alike(const Graph& graph, Rng& rng) {
  std::vector<Edge> edges = graph.edges();
  if (edges.empty()) return graph;
  const auto changed = edges.begin() + rng.index(edges.size());
  if (rng.one_in(2)) {
    changed->weight = rng.between(0, 3);
  } else {
    edges.erase(changed);
  }
  return {graph.size(), graph.directed() ? Orientation::directed : Orientation::undirected,
          std::move(edges)};
}

/// Gives each tie to the largest id, which leaves right routes right.
void prefer_large_ids(Routes& routes, const Graph& graph) {
  for (const Edge& arc : graph.arcs()) {
    const Route& before = routes[arc.from];
    if (before.reachable() && before.label().then(arc.weight) == routes[arc.to].label()) {
      routes[arc.to].via = arc.from;
    }
  }
}

/// Makes a route end with a random arc. That edge is tight; it may tie, or be a detour.
void reroute(Routes& routes, const Graph& graph, Rng& rng) {
  const std::vector<Edge> arcs = graph.arcs();
  if (arcs.empty()) return;
  const Edge& arc = arcs[rng.index(arcs.size())];
  if (!routes[arc.from].reachable()) return;
  const Label label = routes[arc.from].label().then(arc.weight);
  routes[arc.to] = {label.distance, label.hops, arc.from};
}

/// Changes one field of one route, or swaps "inf" and a path.
void scribble(Routes& routes, Rng& rng) {
  const auto nudged = [&](std::uint64_t value) {
    return value > 0 && rng.one_in(2) ? value - 1 : value + 1;
  };
  Route& route = routes[rng.index(routes.size())];
  if (!route.reachable()) {
    route = {rng.between(0, 3), rng.between(0, 3), rng.index(routes.size())};
    return;
  }
  switch (rng.between(0, 4)) {
    case 0:
      route.distance = nudged(route.distance.word());
      break;
    case 1:
      route.hops = static_cast<Hops>(nudged(route.hops));
      break;
    case 2:
      route.via = rng.index(routes.size());
      break;
    case 3:
      route.via = no_node;
      break;
    default:
      route = {};
  }
}

std::string verdict(const Graph& graph, const std::vector<Routes>& table, Ties ties) {
  const Certificate certificate(graph);
  for (NodeId source = 0; source < graph.size(); ++source) {
    if (certificate.first_flaw(source, table[source], ties)) return "fails";
  }
  return "passes";
}

std::string verdict_on_distances(const Graph& graph, const std::vector<Routes>& table) {
  const DistanceCertificate certificate(graph);
  for (NodeId source = 0; source < graph.size(); ++source) {
    if (certificate.flawed_target(source, table[source])) return "fails";
  }
  return "passes";
}

}  // namespace

Case verdicts_case(Rng& rng) {
  const Graph graph = rng.graph(rng.between(1, 12));
  const Oracle oracle(rng.one_in(4) ? look_alike(graph, rng) : graph);
  std::vector<Routes> table;
  table.reserve(graph.size());
  for (NodeId source = 0; source < graph.size(); ++source) {
    table.push_back(oracle.routes_from(source));
  }
  if (rng.one_in(2)) prefer_large_ids(table[rng.index(table.size())], graph);
  if (rng.one_in(2)) reroute(table[rng.index(table.size())], graph, rng);
  if (rng.one_in(3)) scribble(table[rng.index(table.size())], rng);

  Case result;
  result.ask_about(graph);
  for (const Routes& routes : table) {
    for (const Route& route : routes) {
      if (route.reachable()) {
        result.ask(route.distance.word(), route.hops,
                   route.via == no_node ? -1 : static_cast<int>(route.via));
      } else {
        result.ask(-1);
      }
    }
  }
  result.answer = "plain=" + verdict(graph, table, Ties::any) +
                  " strict=" + verdict(graph, table, Ties::smallest_id) +
                  " distances=" + verdict_on_distances(graph, table);
  return result;
}

}  // namespace congest::model
