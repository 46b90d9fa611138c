/// @file
/// Step 7 with nothing but its searches. A node takes its parent in the search for its last edge.
/// A blocker starts with its true distance, never improves, and so has no parent.

#include "algorithms/as_written/as_written.hpp"
#include "steps/extension.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

void keep_parent(NodeView node, NodeId source, const Estimate& estimate,
                 std::vector<Route>& routes) {
  if (!estimate.label.finite()) return;
  const NodeId via = estimate.parent == no_port ? no_node : node.links()[estimate.parent].neighbour;
  routes[source] = {estimate.label.distance, estimate.label.hops, via};
}

PerNode<std::vector<Route>> extend_as_written(Run& run,
                                              const PerNode<std::vector<Label>>& at_blockers,
                                              Hops hops) {
  Network& network = run.network;
  auto routes = network.per_node(std::vector<Route>(network.size()));
  network.begin_step(steps::extension);
  for (NodeId source = 0; source < network.size(); ++source) {
    network.locally(local<keep_parent>, source,
                    search_from_blockers(network, source, at_blockers, hops), routes);
  }
  return routes;
}

}  // namespace

ExtensionPart extension_without_last_edges() {
  return {extend_as_written, [](const Sizes& sizes) {
            return std::vector<StepLimit>{{steps::extension, product(sizes.roots, sizes.height)}};
          }};
}

}  // namespace congest
