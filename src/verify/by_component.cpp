#include "verify/by_component.hpp"

#include <utility>

namespace congest {

ByComponent::ByComponent(const Graph& graph)
    : component_(graph.size()), place_(graph.size()), truth_(graph.size()) {
  for (Component& component : split_into_components(graph)) {
    for (NodeId place = 0; const NodeId node : component.nodes) {
      component_[node] = static_cast<NodeId>(components_.size());
      place_[node] = place++;
    }
    components_.push_back({std::move(component)});
  }
}

std::optional<std::vector<Route>> ByComponent::claimed_routes(
    NodeId source, std::span<const io::TableClaim> claims) const {
  std::vector<Route> routes(of(source).nodes.size());
  routes[place_[source]] = {0, 0};
  for (const io::TableClaim& claim : claims) {
    if (!joins(source, claim.target)) {
      if (claim.route != Route{}) return std::nullopt;
      continue;
    }
    Route& route = routes[place_[claim.target]] = claim.route;
    if (route.via == no_node) continue;
    if (!joins(source, route.via)) return std::nullopt;
    route.via = place_[route.via];
  }
  return routes;
}

const std::vector<Route>& ByComponent::true_routes(NodeId source) {
  for (const NodeId node : of(std::exchange(last_source_, source)).nodes) truth_[node] = {};
  CertifiedComponent& component = components_[component_[source]];
  if (!component.oracle) component.oracle = std::make_unique<Oracle>(component.graph);
  for (NodeId place = 0; Route & route : component.oracle->routes_from(place_[source])) {
    if (route.via != no_node) route.via = component.nodes[route.via];
    truth_[component.nodes[place++]] = std::move(route);
  }
  return truth_;
}

}  // namespace congest
