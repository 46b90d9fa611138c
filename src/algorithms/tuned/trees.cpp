/// @file
/// The consistent trees and their subtree sums, for all roots at once.

#include <algorithm>
#include <utility>

#include "algorithms/tuned/steps.hpp"
#include "primitives/link_queues.hpp"
#include "primitives/termination_wave.hpp"
#include "primitives/tree_passes.hpp"
#include "steps/csssp/csssp.hpp"

namespace congest::tuned {
namespace {

struct Confirm {
  static constexpr std::string_view title = "confirmation of all trees";
  struct Message {
    TreeIndex source;  // The root of the tree, by its position.
    NodeId parent;
    Label label;
    static constexpr FieldNames field_names{
        tree_field, {"parent", FieldKind::parent}, distance_field, hops_field};
  };
  struct State {
    std::vector<TreeLink> parents;  // In the order of joining,
    std::size_t announced = 0;      // which is the order of speaking.
    std::vector<TreeLink> children;
  };

  static void step(DataNode<Message>& node, State& state, const Routes& routes, Hops hops,
                   Direction direction) {
    if (node.round() == 1) {
      const auto own = std::ranges::find(routes, 0U, &Route::hops);
      if (own != routes.end()) state.parents.emplace_back(own - routes.begin(), no_port);
    }
    for (const auto [port, message] : node.inbox()) {
      const Route& route = routes[message.source];
      const Link& link = node.links()[port];
      if (message.parent == node.id()) {
        state.children.emplace_back(message.source, port);
      } else if (link.neighbour == route.via &&
                 confirms(message.label, link, route.label(), hops, direction)) {
        state.parents.emplace_back(message.source, port);
      }
    }
    if (state.announced == state.parents.size()) return;
    const TreeIndex tree = state.parents[state.announced++].first;
    node.send_to_all({tree, routes[tree].via, routes[tree].label()});
    if (state.announced < state.parents.size()) node.wake_at(node.round() + 1);
  }

  static Memberships sort_out(NodeView, State& own, const Routes& routes) {
    State state = std::move(own);
    sort_by_tree(state.parents, routes.size());
    sort_by_tree(state.children, routes.size());
    Memberships trees;
    trees.places.reserve(state.parents.size());
    trees.distances.reserve(state.parents.size());
    trees.child_ports.reserve(state.children.size());
    auto child = state.children.begin();
    for (const auto& [tree, parent] : state.parents) {
      for (; child != state.children.end() && child->first == tree; ++child) {
        trees.child_ports.push_back(child->second);
      }
      trees.places.push_back(
          {tree, routes[tree].hops, parent, static_cast<std::uint32_t>(trees.child_ports.size())});
      trees.distances.push_back(routes[tree].distance);
    }
    return trees;
  }
};

struct SumSubtrees {
  static constexpr std::string_view title = "sums up all trees";
  using Message = TreeMessage;
  static constexpr FieldNames field_names{tree_field, {"sum over the subtree"}};
  struct State {
    PlaceValues reported;  // By place: the children heard from.
    LinkQueues<Message> complete;
  };

  static void step(DataNode<Message>& node, State& state, const Memberships& trees,
                   PlaceValues& values) {
    const auto report_if_complete = [&](std::size_t index) {
      const Place& place = trees.places[index];
      if (place.depth > 0 && state.reported[index] == trees.children(index).size()) {
        state.complete.push(place.parent, {place.tree, values[index]});
      }
    };
    if (node.round() == 1) {
      state.reported.resize(values.size());
      for (std::size_t index = 0; index < values.size(); ++index) report_if_complete(index);
    }
    for (const auto [port, sum] : node.inbox()) {
      const std::size_t index = trees.place_in(sum.tree);
      values[index] += sum.value;
      ++state.reported[index];
      report_if_complete(index);
    }
    state.complete.serve(node);
  }
};

}  // namespace

Forest build_trees(Run& run, std::vector<NodeId> roots, Hops hops, Direction direction) {
  Network& network = run.network;
  Forest forest{std::move(roots), hops, direction};
  {
    const auto routes = search_in_lockstep(run, forest.roots, direction, 2 * Round{hops});
    auto states = network.per_node<Confirm::State>();
    const SourceScope scope(network, forest.roots);
    run_until_quiet<Confirm>(network, run.tree, states, routes, hops, direction);
    forest.nodes = network.locally(local<Confirm::sort_out>, states, routes);
  }
  run.observer.show(ForestBuilt{forest, {}});
  return forest;
}

void sum_subtrees(Run& run, const Forest& forest, PerNode<PlaceValues>& values) {
  const SourceScope scope(run.network, forest.roots);
  run_until_quiet<SumSubtrees>(run.network, run.tree, run.network.per_node<SumSubtrees::State>(),
                               forest.nodes, values);
}

}  // namespace congest::tuned
