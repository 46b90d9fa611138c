#include "check/certificate/certificate.hpp"

#include <stdexcept>

namespace congest {

Certificate::Certificate(const Graph& graph) : arcs_into_(graph.size()) {
  for (const Edge& arc : graph.arcs()) arcs_into_[arc.to].push_back(arc);
}

std::optional<FlawedRoute> Certificate::first_flaw(NodeId source, std::span<const Route> routes,
                                                   Ties ties) const {
  if (routes.size() != arcs_into_.size() || source >= routes.size()) {
    throw std::invalid_argument("a certificate needs a source and one route per node");
  }
  const auto route_to = [&](NodeId node) -> const Route& { return routes[node]; };
  for (NodeId target = 0; target < routes.size(); ++target) {
    const std::optional<Flaw> flaw = flaw_at(source, target, route_to);
    if (flaw && (flaw != Flaw::other_tie || ties == Ties::smallest_id)) {
      return FlawedRoute{target, *flaw};
    }
  }
  return std::nullopt;
}

void Certificate::fill_last_edges(NodeId source, std::span<Route> routes) const {
  for (NodeId target = 0; target < routes.size(); ++target) {
    Route& route = routes[target];
    for (const Edge& arc : arcs_into_[target]) {
      if (target == source || route.via != no_node || !routes[arc.from].reachable()) continue;
      if (routes[arc.from].label().then(arc.weight) == route.label()) route.via = arc.from;
    }
  }
}

}  // namespace congest
