#include "algorithms/distance_vector.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "apsp/run.hpp"
#include "apsp/run_summary.hpp"
#include "apsp/worst_case.hpp"
#include "congest/race.hpp"
#include "primitives/offers.hpp"
#include "primitives/source_heap.hpp"

namespace congest {
namespace {

using Routes = std::vector<Route>;

// The sources whose labels a node has yet to send, the least label first.
using Changes = SourceHeap<Label>;

struct Router {
  NodeId heard = 0;   // The other sources that have reached this node,
  Hops farthest = 0;  // all of which are within this many links.
  Round deadline = 0;

  // No node is more links away: each level beyond the farthest holds a source not yet heard.
  [[nodiscard]] Round reach(NodeId nodes) const {
    return nodes - 1 - (heard - std::min(farthest, heard));
  }
};

struct DistanceVector {
  static constexpr std::string_view title = "distance vectors";
  struct Message {
    Weight distance;
    Hops hops = 0;
    NodeId source = no_node;  // None if the message only carries the deadline.
    Round deadline = 0;
    static constexpr FieldNames field_names{
        distance_field, hops_field, {"source", FieldKind::node}, {"deadline"}};
  };

  static void step(Node<Message>& node, Routes& routes, Changes& changes, Router& router) {
    const Round known = router.deadline;
    if (node.round() == 1) {
      routes[node.id()].hops = 0;
      changes.put(node.id(), Label::zero());
    }
    for (const auto [port, message] : node.inbox()) {
      router.deadline = std::max(router.deadline, message.deadline);
      take_in(node.links()[port], message, routes, changes, router);
    }
    if (node.round() == router.deadline) {
      node.halt();
      return;
    }

    Message change;
    const bool speaks = !changes.empty();
    if (speaks) {
      const NodeId source = changes.pop();
      change = {routes[source].distance, routes[source].hops, source};
      const Round heard_by_all = node.round() + router.reach(node.network_size());
      router.deadline = std::max(router.deadline, heard_by_all + 2);
    }
    change.deadline = router.deadline;
    if (router.deadline != known) {
      node.send_to_all(change);
      node.wake_at(router.deadline);
    } else if (speaks) {
      node.send_along(Direction::out, change);
    }
    if (!changes.empty()) node.wake_at(node.round() + 1);
  }

  static void take_in(const Link& link, const Message& change, Routes& routes, Changes& changes,
                      Router& router) {
    if (change.source == no_node || !link.in) return;
    Route& route = routes[change.source];
    if (!route.reachable()) {
      ++router.heard;
      router.farthest = std::max(router.farthest, change.hops + 1);
    }
    if (take_offer(route, {change.distance, change.hops}, *link.in, link.neighbour)) {
      changes.put(change.source, route.label());
    }
  }
};

Outcome drive_distance_vector(Network& network, const Options& /*options*/,
                              const Observer& /*observer*/) {
  network.begin_step(distance_vector_step);
  auto routes = network.per_node(Routes(network.size()));
  network.run_until_halted<DistanceVector>(routes, network.per_node(Changes(network.size())),
                                           network.per_node<Router>());
  return {std::move(routes), {}};
}

std::vector<StepBound> distance_vector_bounds(const RunSummary& run) {
  return {{distance_vector_step, run.scale.nodes * (run.scale.nodes + 1)}};
}

WorstCase distance_vector_worst_case(std::uint64_t n, const Options& /*options*/) {
  return {{{distance_vector_step, product(n, n + 1)}}};
}

}  // namespace

std::optional<PerNode<Routes>> race_distance_vectors(
    Network& network, const std::function<Round(Round)>& rounds_after,
    const std::function<void()>& rival) {
  auto routes = network.per_node(Routes(network.size()));
  if (!Race::run<DistanceVector>(network, {distance_vector_step, rounds_after}, rival, routes,
                                 network.per_node(Changes(network.size())),
                                 network.per_node<Router>())) {
    return std::nullopt;
  }
  return routes;
}

constinit const Algorithm distance_vector_algorithm =
    Algorithm{"distance-vector", drive_distance_vector, distance_vector_bounds,
              distance_vector_worst_case}
        .reading({});

}  // namespace congest
