#include "primitives/tree_passes.hpp"

namespace congest {
namespace {

struct SumUp {
  static constexpr std::string_view title = "pass up the trees";
  using Message = TreeMessage;
  static constexpr FieldNames field_names{tree_field, {"sum over the subtree"}};

  static void step(Node<Message>& node, const Memberships& trees, Hops height, PassCursor& cursor,
                   PlaceValues& values) {
    // @line{14, 3}: a node sends its count to its parent.
    const auto report = [&](std::uint32_t index) {
      const Place& place = trees.places[index];
      if (place.depth > 0) node.send(place.parent, {place.tree, values[index]});
    };
    // @line{14, 4-9}: the children's counts arrive together, in the round in which this node's is
    // due, and are added to it.
    if (!node.inbox().empty()) {
      const std::uint32_t index = cursor.seek(trees, node.inbox().front().message.tree);
      for (const auto mail : node.inbox()) values[index] += mail.message.value;
      if (index != cursor.start) report(index);
    }
    // @line{14, 2}: each tree has h rounds. A node at depth d speaks in round h − d + 1 of them.
    take_turns(
        node, trees, cursor,
        [&](std::uint32_t index) { return values[index] != 0 && trees.places[index].depth > 0; },
        [&](const Place& place) { return (Round{place.tree} * height) + height - place.depth + 1; },
        report);
  }
};

}  // namespace

void sum_up(Network& network, const Forest& forest, PerNode<PlaceValues>& values) {
  const SourceScope scope(network, forest.roots);
  network.run<SumUp>(forest.pass_rounds(), forest.nodes, forest.height,
                     network.per_node<PassCursor>(), values);
}

}  // namespace congest
