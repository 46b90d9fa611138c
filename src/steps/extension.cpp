#include "steps/extension.hpp"

#include "steps/names.hpp"

namespace congest {
namespace {

struct LastEdge {
  static constexpr std::string_view title = "exchange of final labels";
  using Message = Label;

  static void step(Node<Message>& node, NodeId source, const Estimate& estimate,
                   std::vector<Route>& routes) {
    const Label& own = estimate.label;
    if (node.round() == 1 && own.finite()) {
      routes[source] = {own.distance, own.hops};
      node.send_along(Direction::out, own);
    }
    for (const auto [port, label] : node.inbox()) {
      const Link& link = node.links()[port];
      if (compare_joined(label, *link.in, 1, own) == 0) {
        routes[source].via = link.neighbour;
        return;
      }
    }
  }
};

Estimate starting_label(NodeView node, NodeId source, const std::vector<Label>& from_sources) {
  if (node.id() == source) return {Label::zero()};
  detail::require(from_sources.empty() || from_sources.size() == node.network_size(),
                  "a blocker must have one label from each source");
  return from_sources.empty() ? Estimate{} : Estimate{from_sources[source]};
}

}  // namespace

/// @establishes{5.1}
PerNode<std::vector<Route>> extend(Run& run, const PerNode<std::vector<Label>>& at_blockers,
                                   Hops hops) {
  Network& network = run.network;
  const Stopwatch watch(network);
  auto routes = network.per_node(std::vector<Route>(network.size()));
  for (NodeId source = 0; source < network.size(); ++source) {
    network.begin_step(steps::extension);
    const auto estimates = search_from_blockers(network, source, at_blockers, hops);
    network.begin_step(steps::last_edges);
    find_last_edges(network, source, estimates, routes);
  }
  run.observer.show(Extended{routes, hops, watch.total()});
  return routes;
}

PerNode<Estimate> search_from_blockers(Network& network, NodeId source,
                                       const PerNode<std::vector<Label>>& at_blockers, Hops hops) {
  auto estimates = network.locally(local<starting_label>, source, at_blockers);
  const SourceScope scope(network, {source});
  bellman_ford(network, estimates, Direction::out, hops);
  return estimates;
}

PerNode<std::vector<Route>> add_last_edges(Network& network,
                                           const PerNode<std::vector<Label>>& labels,
                                           Count sources) {
  const auto label_from = [](NodeView, const std::vector<Label>& own, NodeId source, Count count) {
    detail::require(own.size() == count, "each node must have one label from each source");
    return Estimate{own[source]};
  };
  auto routes = network.per_node(std::vector<Route>(sources));
  for (NodeId source = 0; source < sources; ++source) {
    find_last_edges(network, source, network.locally(label_from, labels, source, sources), routes);
  }
  return routes;
}

void find_last_edges(Network& network, NodeId source, const PerNode<Estimate>& estimates,
                     PerNode<std::vector<Route>>& routes) {
  const SourceScope scope(network, {source});
  network.run<LastEdge>(1, source, estimates, routes);
}

}  // namespace congest
