#include "apsp/delivery/count_updates.hpp"

#include "primitives/tree_passes.hpp"

namespace congest {
namespace {

// The cut node starts tree t in round t + 1, unless it is cut off there already.
void start_wave(Node<TreeMessage>& node, const Memberships& trees, PassCursor& cursor,
                const PlaceValues& counts, const auto& start) {
  take_turns(
      node, trees, cursor, [&](std::uint32_t index) { return counts[index] != 0; },
      [](const Place& place) { return Round{place.tree} + 1; }, start);
}

struct WaveUp {
  using Message = TreeMessage;

  static void step(Node<Message>& node, const Memberships& trees, NodeId cut, PassCursor& cursor,
                   PlaceValues& counts) {
    const auto pass_on = [&](std::size_t index, std::uint32_t lost) {
      const Place& place = trees.places[index];
      if (place.depth > 0) node.send(place.parent, {place.tree, lost});
    };
    for (const auto [port, loss] : node.inbox()) {
      const std::size_t index = trees.place_in(loss.tree);
      counts[index] -= loss.value;
      pass_on(index, loss.value);
    }
    if (node.id() != cut) return;
    start_wave(node, trees, cursor, counts,
               [&](std::uint32_t index) { pass_on(index, counts[index]); });
  }
};

struct WaveDown {
  using Message = TreeMessage;

  static void step(Node<Message>& node, const Memberships& trees, NodeId cut, PassCursor& cursor,
                   PlaceValues& counts) {
    const auto clear = [&](std::size_t index) {
      if (counts[index] == 0) return;  // And so is every count below.
      counts[index] = 0;
      node.send(trees.children(index), {trees.places[index].tree, cut});
    };
    for (const auto mail : node.inbox()) clear(trees.place_in(mail.message.tree));
    if (node.id() == cut) start_wave(node, trees, cursor, counts, clear);
  }
};

template <class Wave>
void run_wave(Network& network, const Forest& forest, NodeId cut, PerNode<PlaceValues>& counts) {
  network.run<Wave>(forest.roots.size() + forest.height, forest.nodes, cut,
                    network.per_node<PassCursor>(), counts);
}

}  // namespace

void subtract_from_ancestors(Network& network, const Forest& forest, NodeId cut,
                             PerNode<PlaceValues>& counts) {
  run_wave<WaveUp>(network, forest, cut, counts);
}

void clear_descendants(Network& network, const Forest& forest, NodeId cut,
                       PerNode<PlaceValues>& counts) {
  run_wave<WaveDown>(network, forest, cut, counts);
}

}  // namespace congest
