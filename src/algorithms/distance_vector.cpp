#include "algorithms/distance_vector.hpp"

#include <algorithm>
#include <bit>
#include <optional>
#include <utility>

#include "algorithms/algorithms.hpp"
#include "apsp/run.hpp"
#include "apsp/worst_case.hpp"
#include "check/round_bounds.hpp"
#include "congest/race.hpp"
#include "primitives/least_first.hpp"
#include "steps/offers.hpp"

namespace congest {
namespace {

using Routes = std::vector<Route>;

struct Change {
  Weight distance;
  Hops hops = 0;
  NodeId source = no_node;

  bool operator<(const Change& other) const {
    if (distance != other.distance) return distance < other.distance;
    return std::pair(hops, source) < std::pair(other.hops, other.source);
  }
};

// Hops and source are below n, and the rest of a word is for the distance.
struct ChangePacking {
  unsigned id_bits = 1;

  [[nodiscard]] std::optional<Count> pack(const Change& change) const {
    if (id_bits > 31 || change.distance >= Count{1} << (64 - (2 * id_bits))) return std::nullopt;
    return (((change.distance.word() << id_bits) + change.hops) << id_bits) + change.source;
  }
  [[nodiscard]] Change unpack(Count word) const {
    const auto id = [&](Count bits) {
      return static_cast<NodeId>(bits & ((Count{1} << id_bits) - 1));
    };
    return {word >> (2 * id_bits), id(word >> id_bits), id(word)};
  }
};

// The labels that a node has yet to send. One that is bettered stays until it is noticed.
class Changes {
 public:
  explicit Changes(NodeId nodes)
      : heap_(ChangePacking{static_cast<unsigned>(std::bit_width(nodes))}) {}

  [[nodiscard]] bool empty() const { return heap_.empty(); }

  void add(NodeId source, const Routes& routes) {
    if (heap_.size() >= 2 * routes.size()) {
      heap_.keep_if([&](const Change& change) { return is_current(change, routes); });
    }
    heap_.push({routes[source].distance, routes[source].hops, source});
  }

  // Without a source if nothing has changed.
  Change take_smallest(const Routes& routes) {
    while (!heap_.empty()) {
      Change change = heap_.pop();
      if (is_current(change, routes)) return change;
    }
    return {};
  }

  void look_ahead(auto fetch, const Routes& routes) const {
    heap_.words().look_ahead_of_push(fetch);
    heap_.words().look_ahead_of_pop(fetch);
    if (!empty()) fetch(routes[heap_.top().source]);
  }

 private:
  static bool is_current(const Change& change, const Routes& routes) {
    const Route& route = routes[change.source];
    return change.hops == route.hops && change.distance == route.distance;
  }

  PackedLeastFirst<Change, ChangePacking> heap_;
};

struct Router {
  Changes changes;
  NodeId heard = 0;   // The other sources that have reached this node,
  Hops farthest = 0;  // all of which are within this many links.
  Round deadline = 0;

  // No node is more links away: each level beyond the farthest holds a source not yet heard.
  [[nodiscard]] Round reach(NodeId nodes) const {
    return nodes - 1 - (heard - std::min(farthest, heard));
  }
};

struct DistanceVector {
  struct Message {
    Change change;
    Round deadline;
  };

  static void look_ahead(auto fetch, const auto& inbox, const Routes& routes,
                         const Router& router) {
    for (const auto [port, message] : inbox) {
      if (message.change.source != no_node) fetch(routes[message.change.source]);
    }
    router.changes.look_ahead(fetch, routes);
  }

  static void step(Node<Message>& node, Routes& routes, Router& router) {
    const Round known = router.deadline;
    if (node.round() == 1) {
      routes[node.id()].hops = 0;
      router.changes.add(node.id(), routes);
    }
    for (const auto [port, message] : node.inbox()) {
      router.deadline = std::max(router.deadline, message.deadline);
      take_in(node.links()[port], message.change, routes, router);
    }
    if (node.round() == router.deadline) {
      node.halt();
      return;
    }

    const Change change = router.changes.take_smallest(routes);
    const bool speaks = change.source != no_node;
    if (speaks) {
      const Round heard_by_all = node.round() + router.reach(node.network_size());
      router.deadline = std::max(router.deadline, heard_by_all + 2);
    }
    if (router.deadline != known) {
      node.send_to_all({change, router.deadline});
      node.wake_at(router.deadline);
    } else if (speaks) {
      node.send_along(Direction::out, {change, router.deadline});
    }
    if (!router.changes.empty()) node.wake_at(node.round() + 1);
  }

  static void take_in(const Link& link, const Change& change, Routes& routes, Router& router) {
    if (change.source == no_node || !link.in) return;
    Route& route = routes[change.source];
    if (!route.reachable()) {
      ++router.heard;
      router.farthest = std::max(router.farthest, change.hops + 1);
    }
    if (take_offer(route, {change.distance, change.hops}, *link.in, link.neighbour)) {
      router.changes.add(change.source, routes);
    }
  }
};

Outcome drive_distance_vector(Network& network, const Options& /*options*/,
                              const Observer& /*observer*/) {
  network.begin_step(distance_vector_step);
  auto routes = network.per_node(Routes(network.size()));
  network.run_until_halted<DistanceVector>(routes,
                                           network.per_node(Router{Changes(network.size())}));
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
                                 network.per_node(Router{Changes(network.size())}))) {
    return std::nullopt;
  }
  return routes;
}

constinit const Algorithm distance_vector_algorithm{
    "distance-vector", drive_distance_vector, distance_vector_bounds, distance_vector_worst_case};

}  // namespace congest
