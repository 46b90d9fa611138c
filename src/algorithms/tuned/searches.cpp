/// @file
/// Bellman-Ford from many roots at once. A node sends one label per round, so a search costs as
/// many rounds as its busiest nodes have news, and not a fixed share per root.

#include <algorithm>
#include <array>
#include <cassert>
#include <utility>

#include "algorithms/tuned/steps.hpp"
#include "primitives/fifo.hpp"
#include "primitives/route_queue.hpp"
#include "primitives/termination_wave.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/extension.hpp"

namespace congest::tuned {
namespace {

struct Offer {
  std::uint32_t source = 0;  // A root, by its position among the roots.
  std::uint32_t last = 0;    // In lockstep: 1 if the sender's iteration ends with this.
  Label label;
  static constexpr FieldNames field_names{
      {"source", FieldKind::source}, {"ends an iteration"}, distance_field, hops_field};
};

Offer next_change(RouteQueue& queue) {
  const std::uint32_t source = queue.changed.pop();
  return {source, 0, queue.routes[source].label()};
}

RouteQueue start_at(NodeView node, const std::vector<NodeId>& roots) {
  Routes routes(roots.size());
  const auto self = std::ranges::lower_bound(roots, node.id());
  if (self != roots.end() && *self == node.id()) routes[self - roots.begin()].hops = 0;
  return RouteQueue(std::move(routes));
}

template <class State>
PerNode<Routes> take_routes(const Network& network, PerNode<State>& states) {
  return network.locally([](NodeView, RouteQueue& own) { return std::move(own.routes); }, states);
}

// Iteration i offers paths of exactly i hops. So offers that tie come in one iteration, and the
// smallest id among them is the parent that the synchronous search would choose.
struct Lockstep {
  static constexpr std::string_view title = "Bellman-Ford search from many sources, in iterations";
  using Message = Offer;

  struct State : RouteQueue {
    Round iteration = 0;
    Fifo<Offer> unsent;
    // A neighbour may be one iteration ahead. Its offers wait, for they must not displace a label
    // that this node has yet to pass on.
    RouteQueue early;
    std::vector<Round> ended;       // By port: the neighbour's finished iterations.
    std::array<Port, 2> endings{};  // By parity of the iteration: the neighbours that have.
  };

  static State start(NodeView node, const std::vector<NodeId>& roots) {
    return {start_at(node, roots),
            0,
            {},
            RouteQueue(Routes(roots.size())),
            std::vector<Round>(node.degree()),
            {node.degree(), 0}};
  }

  static void step(DataNode<Message>& node, State& state, Direction direction, Round iterations) {
    for (const auto [port, offer] : node.inbox()) {
      const Link& link = node.links()[port];
      const Round iteration = state.ended[port] + 1;
      if (offer.label.finite() && link.arriving(direction)) {
        RouteQueue& queue = iteration == state.iteration ? state : state.early;
        queue.take(offer.source, offer.label, *link.arriving(direction), link.neighbour);
      }
      state.ended[port] += offer.last;
      state.endings[iteration % 2] += offer.last;
    }
    const auto may_go_on = [&] {
      return state.iteration < iterations && state.endings[state.iteration % 2] == node.degree();
    };
    if (state.unsent.empty()) {
      if (!may_go_on()) return;
      const auto leaves = [&](const Link& link) { return link.leaving(direction).has_value(); };
      begin_iteration(state, std::ranges::any_of(node.links(), leaves));
    }

    Offer offer = state.unsent.pop();
    if (state.unsent.empty()) {
      offer.last = 1;
      node.send_to_all(offer);
    } else {
      node.send_along(direction, offer);
    }
    if (!state.unsent.empty() || may_go_on()) node.wake_at(node.round() + 1);
  }

  // A node without a way out offers nothing: its silent rounds would look like the end.
  static void begin_iteration(State& state, bool has_way_out) {
    state.endings[state.iteration++ % 2] = 0;
    while (has_way_out && !state.changed.empty()) state.unsent.push(next_change(state));
    if (state.unsent.empty()) state.unsent.push({});  // Only to mark the end.
    while (!state.early.changed.empty()) {
      const std::uint32_t root = state.early.changed.pop();
      Route route = std::exchange(state.early.routes[root], {});
      if (route.label() < state.routes[root].label()) {
        state.routes[root] = std::move(route);
        state.changed.push(root);
      }
    }
  }
};

// Without iterations: a node passes on its changed labels in the order in which they changed.
struct Spread {
  static constexpr std::string_view title = "Bellman-Ford search from many sources";
  using Message = Offer;

  static void step(DataNode<Message>& node, RouteQueue& queue, Direction direction, bool settled) {
    for (const auto [port, offer] : node.inbox()) {
      const Link& link = node.links()[port];
      const Weight& arc = *link.arriving(direction);
      // A settled node only looks for its last edges.
      if (settled && compare_joined(offer.label, arc, 1, queue.routes[offer.source].label()) != 0) {
        continue;
      }
      queue.take(offer.source, offer.label, arc, link.neighbour);
    }
    if (queue.changed.empty()) return;
    node.send_along(direction, next_change(queue));
    if (!queue.changed.empty()) node.wake_at(node.round() + 1);
  }
};

RouteQueue start_extension(NodeView node, const std::vector<Label>& delivered) {
  Routes routes(node.network_size());
  for (NodeId source = 0; source < delivered.size(); ++source) {
    routes[source] = {delivered[source].distance, delivered[source].hops};
  }
  routes[node.id()].hops = 0;
  return RouteQueue(std::move(routes));
}

}  // namespace

PerNode<Routes> search_in_lockstep(Run& run, const std::vector<NodeId>& roots, Direction direction,
                                   Round iterations) {
  assert(!roots.empty());
  Network& network = run.network;
  auto states = network.locally(local<Lockstep::start>, roots);
  const Round longest_path = network.size() - 1;
  const SourceScope scope(network, roots);
  run_until_quiet<Lockstep>(network, run.tree, states, direction,
                            std::min(iterations, longest_path));
  return take_routes(network, states);
}

PerNode<std::vector<Label>> search_fully(Run& run, const std::vector<NodeId>& roots,
                                         Direction direction) {
  auto queues = run.network.locally(local<start_at>, roots);
  const SourceScope scope(run.network, roots);
  run_until_quiet<Spread>(run.network, run.tree, queues, direction, false);
  return labels_of(run.network, take_routes(run.network, queues));
}

PerNode<Routes> extend(Run& run, const PerNode<std::vector<Label>>& at_blockers, Hops hops) {
  Network& network = run.network;
  auto queues = network.locally(local<start_extension>, at_blockers);
  const auto is_blocker =
      network.locally([](NodeView, const auto& labels) { return !labels.empty(); }, at_blockers);
  const SourceScope scope(network, all_nodes(network));
  run_until_quiet<Spread>(network, run.tree, queues, Direction::out, is_blocker);
  auto routes = take_routes(network, queues);
  run.observer.show(Extended{routes, hops, {}});
  return routes;
}

PerNode<std::vector<Label>> labels_of(const Network& network, const PerNode<Routes>& routes) {
  return network.locally(
      [](NodeView, const Routes& own) {
        std::vector<Label> labels(own.size());
        std::ranges::transform(own, labels.begin(), &Route::label);
        return labels;
      },
      routes);
}

}  // namespace congest::tuned
