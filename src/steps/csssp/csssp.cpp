#include "steps/csssp/csssp.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "primitives/bellman_ford.hpp"

namespace congest {
namespace {

struct Confirm {
  static constexpr std::string_view title = "confirmation of a tree";
  struct Message {
    Label label;
    NodeId parent;
    static constexpr FieldNames field_names{
        distance_field, hops_field, {"parent", FieldKind::parent}};
  };

  static void step(Node<Message>& node, Memberships& trees, const Estimate& estimate,
                   TreeIndex tree, Hops hops, Direction direction) {
    if (node.round() == 1 && estimate.label.hops == 0) join(node, trees, estimate, tree);
    for (const auto [port, message] : node.inbox()) {
      if (message.parent == node.id()) {
        trees.child_ports.push_back(port);
        ++trees.places.back().children_end;
      } else if (port == estimate.parent &&
                 confirms(message.label, node.links()[port], estimate.label, hops, direction)) {
        join(node, trees, estimate, tree);
      }
    }
  }

  static void join(Node<Message>& node, Memberships& trees, const Estimate& estimate,
                   TreeIndex tree) {
    trees.places.push_back({tree, estimate.label.hops, estimate.parent,
                            static_cast<std::uint32_t>(trees.child_ports.size())});
    trees.distances.push_back(estimate.label.distance);
    const bool root = estimate.parent == no_port;
    node.send_to_all({estimate.label, root ? no_node : node.links()[estimate.parent].neighbour});
  }
};

}  // namespace

std::vector<NodeId> all_nodes(const Network& network) {
  std::vector<NodeId> nodes(network.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  return nodes;
}

void require_increasing_nodes(const Network& network, const std::vector<NodeId>& nodes,
                              const char* complaint) {
  detail::require(std::ranges::adjacent_find(nodes, std::greater_equal<>()) == nodes.end() &&
                      (nodes.empty() || nodes.back() < network.size()),
                  complaint);
}

/// @establishes{A.4} @establishes{A.5} @establishes{A.6}
Forest build_csssp(Run& run, std::vector<NodeId> roots, Hops hops, Direction direction) {
  detail::require(hops > 0, "the height of trees must be at least 1");
  require_increasing_nodes(run.network, roots, "roots must be nodes in increasing order");
  Network& network = run.network;
  const Stopwatch watch(network);
  Forest forest{std::move(roots), hops, direction, network.per_node<Memberships>()};
  for (TreeIndex tree = 0; tree < forest.roots.size(); ++tree) {
    const auto estimates = search_from(network, forest.roots[tree], direction, 2 * Round{hops});
    const SourceScope scope(network, {forest.roots[tree]});
    network.run<Confirm>(Round{hops} + 1, forest.nodes, estimates, tree, hops, direction);
  }
  run.observer.show(ForestBuilt{forest, watch.total()});
  return forest;
}

}  // namespace congest
