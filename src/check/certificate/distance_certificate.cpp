#include "check/certificate/distance_certificate.hpp"

#include <cassert>

namespace congest {

DistanceCertificate::DistanceCertificate(const Graph& graph) : arcs_from_(graph.size()) {
  for (const Edge& arc : graph.arcs()) arcs_from_[arc.from].push_back(arc);
}

std::optional<NodeId> DistanceCertificate::flawed_target(NodeId source,
                                                         std::span<const Route> routes,
                                                         Follow follow) const {
  assert(source < routes.size());
  if (!routes[source].reachable() || routes[source].distance != 0) return source;
  std::vector<bool> reached(routes.size());
  reached[source] = true;
  for (std::vector<NodeId> open{source}; !open.empty();) {
    const NodeId node = open.back();
    open.pop_back();
    for (const Edge& arc : arcs_from_[node]) {
      const Route& route = routes[arc.to];
      const auto offer = compare_sum(routes[node].distance, arc.weight, route.distance);
      if (!route.reachable() || offer < 0) return arc.to;
      if (offer > 0 || reached[arc.to] || (follow == Follow::via && route.via != node)) continue;
      reached[arc.to] = true;
      open.push_back(arc.to);
    }
  }
  for (NodeId node = 0; node < routes.size(); ++node) {
    if (routes[node].reachable() && !reached[node]) return node;
    const bool has_no_last_edge = node == source || !reached[node];
    if (follow == Follow::via && has_no_last_edge && routes[node].via != no_node) return node;
  }
  return std::nullopt;
}

}  // namespace congest
