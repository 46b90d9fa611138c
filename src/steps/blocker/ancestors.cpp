#include "steps/blocker/ancestors.hpp"

#include "primitives/tree_passes.hpp"

namespace congest {
namespace {

struct Ancestors {
  using Message = TreeMessage;

  static void step(Node<Message>& node, const Memberships& trees, Hops height,
                   const PlaceValues& covered, PassCursor& cursor, std::vector<KnownPath>& paths) {
    for (const auto [port, ancestor] : node.inbox()) {
      const std::uint32_t index = cursor.seek(trees, ancestor.tree);
      if (covered[index] != 0) continue;
      if (trees.places[index].depth == height) paths.back().nodes.push_back(ancestor.value);
      node.send(trees.children(index), ancestor);
    }
    take_turns(
        node, trees, cursor,
        [&](std::uint32_t index) { return covered[index] == 0 && trees.places[index].depth > 0; },
        [&](const Place& place) { return (Round{place.tree} * height) + 1; },
        [&](std::uint32_t index) {
          if (trees.places[index].depth == height) paths.push_back({index, {node.id()}});
          node.send(trees.children(index), {trees.places[index].tree, node.id()});
        });
  }
};

}  // namespace

PerNode<std::vector<KnownPath>> collect_ancestors(Network& network, const Forest& forest,
                                                  const PerNode<PlaceValues>& covered) {
  auto paths = network.per_node<std::vector<KnownPath>>();
  network.run<Ancestors>(forest.pass_rounds(), forest.nodes, forest.height, covered,
                         network.per_node<PassCursor>(), paths);
  return paths;
}

}  // namespace congest
