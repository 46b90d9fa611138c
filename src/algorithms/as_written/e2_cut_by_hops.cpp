/// @file
/// Section A.2, read so that "the first h hops" of a search are the nodes whose own labels have at
/// most h hops. Such a node's parent may have moved on to a better path of more hops, and is then
/// not in the tree.

#include <utility>

#include "algorithms/as_written/as_written.hpp"
#include "primitives/bellman_ford.hpp"
#include "steps/csssp/csssp.hpp"

namespace congest {
namespace {

// In one round, each node that stays tells its parent so.
struct CutByHops {
  static constexpr std::string_view title = "notice to a parent";
  struct Message {};

  static void step(Node<Message>& node, Memberships& trees, const Estimate& estimate,
                   TreeIndex tree, Hops height, bool& has_lost_a_child) {
    const bool stays = estimate.label.hops <= height;
    if (node.round() == 1 && stays) {
      trees.places.push_back({tree, estimate.label.hops, estimate.parent,
                              static_cast<std::uint32_t>(trees.child_ports.size())});
      trees.distances.push_back(estimate.label.distance);
      if (estimate.parent != no_port) node.send(estimate.parent, {});
    }
    if (!stays && !node.inbox().empty()) has_lost_a_child = true;
    if (!stays) return;
    for (const auto mail : node.inbox()) {
      trees.child_ports.push_back(mail.port);
      ++trees.places.back().children_end;
    }
  }
};

Forest cut_by_hops(Run& run, std::vector<NodeId> roots, Hops height, Direction direction) {
  Network& network = run.network;
  Forest forest{std::move(roots), height, direction, network.per_node<Memberships>()};
  auto has_lost_a_child = network.per_node(false);
  for (TreeIndex tree = 0; tree < forest.roots.size(); ++tree) {
    const auto estimates = search_from(network, forest.roots[tree], direction, 2 * Round{height});
    const SourceScope scope(network, {forest.roots[tree]});
    network.run<CutByHops>(1, forest.nodes, estimates, tree, height, has_lost_a_child);
  }
  run.observer.show(ForestBuilt{forest, std::nullopt});
  // A run with checks has ended by now, if a tree is broken.
  const auto require_a_tree = [](NodeView, bool broken) {
    detail::require(!broken, "as written, a tree is broken; a run with checks shows where");
  };
  network.locally(require_a_tree, has_lost_a_child);
  return forest;
}

}  // namespace

TreesPart trees_cut_by_hops() {
  return {cut_by_hops,
          [](const Sizes& sizes) { return product(sizes.roots, (2 * sizes.height) + 1); }};
}

}  // namespace congest
