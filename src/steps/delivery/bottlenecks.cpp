#include "steps/delivery/bottlenecks.hpp"

#include <algorithm>
#include <utility>

#include "primitives/tree_passes.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/delivery/events.hpp"
#include "steps/delivery/frames.hpp"

namespace congest {
namespace {

// After a cut, the subtree counts of all trees are brought up to date in two waves of
// |S| + h rounds. The node starts one tree per round. In consistent trees its ancestors form one
// tree (Lemma A.6) and so do its descendants (Lemma A.5), so messages that start in different
// rounds never meet on a link. Messages of the two waves could, so the waves do not overlap.

// The cut node starts tree t in round t + 1, unless it is cut off there already.
void start_wave(Node<TreeMessage>& node, const Memberships& trees, PassCursor& cursor,
                const PlaceValues& counts, const auto& start) {
  take_turns(
      node, trees, cursor, [&](std::uint32_t index) { return counts[index] != 0; },
      [](const Place& place) { return Round{place.tree} + 1; }, start);
}

// In each tree, the ancestors of the cut node subtract its count.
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

// In each tree, the cut node and its descendants set their counts to zero.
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

/// @implements{Algorithm 14} @establishes{A.18}
PerNode<PlaceValues> count_subtrees(Run& run, const Forest& in_trees) {
  const Stopwatch watch(run.network);
  auto counts = at_every_place(run.network, in_trees, 1);
  sum_up(run.network, in_trees, counts);
  run.observer.show(SubtreesCounted{in_trees, counts, watch.total()});
  return counts;
}

NodeCount busiest_by_broadcast(Run& run, const Forest&, PerNode<PlaceValues>& counts) {
  const auto loads = sum_of_places(run.network, counts);
  return greatest(*broadcast_counts(run.network, run.tree, loads, run.network.per_node(true)));
}

}  // namespace

NodeCount busiest_by_maximum(Run& run, const Forest&, PerNode<PlaceValues>& counts) {
  const auto own = [](NodeView node, Count load) { return NodeCount{node.id(), load}; };
  const auto busier = [](const NodeCount& a, const NodeCount& b) {
    return a.count > b.count || (a.count == b.count && a.node < b.node) ? a : b;
  };
  const auto loads = run.network.locally(own, sum_of_places(run.network, counts));
  return *combine_all<decltype(busier)>(run.network, run.tree, loads);
}

Bottlenecks cut_while_above(Run& run, const Forest& forest, Count limit,
                            PerNode<PlaceValues> counts, BusiestFinder find_busiest,
                            const std::function<void(const Bottlenecks&, Round)>& after_cut) {
  Bottlenecks found{{}, std::move(counts)};
  for (;;) {
    const Stopwatch watch(run.network);
    const NodeCount busiest = find_busiest(run, forest, found.counts);
    if (busiest.count <= limit) break;
    found.nodes.push_back(busiest.node);
    run_wave<WaveUp>(run.network, forest, busiest.node, found.counts);
    run_wave<WaveDown>(run.network, forest, busiest.node, found.counts);
    if (after_cut) after_cut(found, watch.total());
  }
  std::ranges::sort(found.nodes);
  return found;
}

/// @implements{Algorithm 13} @establishes{A.15} @establishes{A.16} @establishes{A.17}
Bottlenecks find_bottlenecks(Run& run, const Forest& in_trees) {
  const Stopwatch watch(run.network);
  const Count limit = load_limit(run.network.size(), in_trees.roots.size());
  const auto show_cut = [&](const Bottlenecks& so_far, Round rounds) {
    run.observer.show(BottleneckCut{in_trees, so_far.nodes, so_far.counts, rounds});
  };
  Bottlenecks found = cut_while_above(run, in_trees, limit, count_subtrees(run, in_trees),
                                      busiest_by_broadcast, show_cut);
  run.observer.show(BottlenecksFound{in_trees, found.nodes, found.counts, watch.total()});
  return found;
}

}  // namespace congest
