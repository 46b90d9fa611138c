#include "steps/contracts.hpp"

#include <algorithm>
#include <utility>

#include "steps/csssp/csssp.hpp"
#include "steps/extension.hpp"

namespace congest {
namespace {

using Labels = std::vector<Label>;
using Nodes = std::vector<NodeId>;

constexpr const char* incomplete = "a part needs both its function and its bound";

Sizes sizes_of(const Run& run, Count roots, Count height) {
  return {run.network.size(), roots, height, run.options};
}

Weight total_of(std::vector<StepLimit> steps) { return WorstCase{std::move(steps)}.total(); }

Nodes in_order_without_repeats(Nodes nodes) {
  std::ranges::sort(nodes);
  nodes.erase(std::ranges::unique(nodes).begin(), nodes.end());
  return nodes;
}

void require_labels_at_blockers(NodeView node, const Labels& labels, bool is_blocker) {
  detail::require(labels.size() == (is_blocker ? node.network_size() : 0),
                  "a delivery must leave one label from each source at a blocker, and no label at "
                  "any other node");
}

void require_a_column(NodeView node, const std::vector<Route>& routes, Count sources) {
  const NodeId n = node.network_size();
  const auto fits = [n](const Route& route) { return route.via == no_node || route.via < n; };
  detail::require(routes.size() == sources && std::ranges::all_of(routes, fits),
                  "a driver must return one route from each source at each node, and the last "
                  "edge of a route must come from a node");
}

}  // namespace

TreesPart under_contract(TreesPart part) {
  detail::require(part.build && part.bound, incomplete);
  const auto build = [part](Run& run, const Nodes& roots, Hops height, Direction direction) {
    const Stopwatch watch(run.network);
    Forest forest = part.build(run, roots, height, direction);
    detail::require(
        forest.roots == roots && forest.height == height && forest.direction == direction,
        "trees must have the roots, the height and the direction that were asked for");
    run.observer.show(ForestBuilt{forest, std::nullopt});
    run.observer.show(
        PartEnded{"the trees", watch.total(), part.bound(sizes_of(run, roots.size(), height))});
    return forest;
  };
  return {build, std::move(part.bound)};
}

BlockerPart under_contract(BlockerPart part) {
  detail::require(part.find && part.bound, incomplete);
  const auto find = [part](Run& run, const Forest& forest) {
    const Stopwatch watch(run.network);
    Nodes blockers = in_order_without_repeats(part.find(run, forest));
    const BlockerBound bound = part.bound(sizes_of(run, forest.roots.size(), forest.height));
    run.observer.show(BlockersReturned{forest, blockers, bound});
    run.observer.show(PartEnded{"the blocker set", watch.total(), bound.rounds});
    detail::require(blockers.empty() || blockers.back() < run.network.size(),
                    "a blocker must be a node");
    return blockers;
  };
  return {find, std::move(part.bound)};
}

DeliveryPart under_contract(DeliveryPart part) {
  detail::require(part.deliver && part.bound, incomplete);
  const auto deliver = [part](Run& run, const Nodes& blockers, const PerNode<Labels>& at_sources) {
    const Stopwatch watch(run.network);
    Delivery delivery = part.deliver(run, blockers, at_sources);
    run.network.locally(local<require_labels_at_blockers>, delivery.labels,
                        mark_members(run.network, blockers));
    for (Nodes* nodes : {&delivery.second_blockers, &delivery.bottlenecks}) {
      *nodes = in_order_without_repeats(*nodes);
      detail::require(nodes->empty() || nodes->back() < run.network.size(),
                      "a second blocker or a bottleneck must be a node");
    }
    run.observer.show(PartEnded{"the delivery", watch.total(),
                                total_of(part.bound(sizes_of(run, blockers.size(), 0)))});
    return delivery;
  };
  return {deliver, std::move(part.bound)};
}

ExtensionPart under_contract(ExtensionPart part) {
  detail::require(part.extend && part.bound, incomplete);
  const auto extend = [part](Run& run, const PerNode<Labels>& at_blockers, Hops hops) {
    const NodeId n = run.network.size();
    const Stopwatch watch(run.network);
    auto routes = part.extend(run, at_blockers, hops);
    require_routes(run.network, routes, n);
    run.observer.show(Extended{routes, hops, std::nullopt});
    run.observer.show(
        PartEnded{"the extension", watch.total(), total_of(part.bound(sizes_of(run, n, hops)))});
    return routes;
  };
  return {extend, std::move(part.bound)};
}

void require_routes(const Network& network, const PerNode<std::vector<Route>>& routes,
                    Count sources) {
  network.locally(local<require_a_column>, routes, sources);
}

}  // namespace congest
