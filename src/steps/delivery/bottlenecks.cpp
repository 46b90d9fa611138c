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
  static constexpr std::string_view title = "wave up from the node that is cut out";
  using Message = TreeMessage;
  static constexpr FieldNames field_names{tree_field, {"count to subtract"}};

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
  static constexpr std::string_view title = "wave down from the node that is cut out";
  using Message = TreeMessage;
  static constexpr FieldNames field_names{tree_field, {"cut out", FieldKind::node}};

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
  const SourceScope scope(network, forest.roots);
  network.run<Wave>(forest.roots.size() + forest.height, forest.nodes, cut,
                    network.per_node<PassCursor>(), counts);
}

// Takes a node and its subtrees out of the `counts` of all trees.
void cut_out(Network& network, const Forest& forest, NodeId node, PerNode<PlaceValues>& counts) {
  run_wave<WaveUp>(network, forest, node, counts);
  run_wave<WaveDown>(network, forest, node, counts);
}

/// Before it, each node knows its parent and children in each blocker's in-tree. After it, each
/// knows the size of its subtree there, which is the number of messages that it would have to send
/// towards that blocker. Counts climb each tree in H rounds.
/// @implements{Algorithm 14} @establishes{A.18}
PerNode<PlaceValues> count_subtrees(Network& network, const Forest& in_trees) {
  // @line{14, 1}: a node counts 1 in each tree that contains it.
  auto counts = at_every_place(network, in_trees, 1);
  // @line{14, 2-9}: from the leaves up, each node adds its children's counts to its own and sends
  // the sum to its parent. SumUp::step has the lines one by one.
  sum_up(network, in_trees, counts);
  return counts;
}

// Shows the observer the counts and each cut, with the rounds that they took.
class CutReports {
 public:
  CutReports(const Run& run, const Forest& in_trees)
      : observer_(run.observer), in_trees_(in_trees), watch_(run.network) {}

  void counted(const Bottlenecks& found) {
    observer_.show(SubtreesCounted{in_trees_, found.counts, watch_.lap()});
  }
  void cut_made(const Bottlenecks& found) {
    observer_.show(BottleneckCut{in_trees_, found.nodes, found.counts, watch_.lap()});
  }

 private:
  const Observer& observer_;
  const Forest& in_trees_;
  Stopwatch watch_;
};

/// Before it, each node knows its places in the q blockers' in-trees. After it, all know a set B
/// without whose subtrees no node has to send more than n√q messages.
///
/// The most loaded node is cut out until no load is too high. Each cut removes more than n√q of the
/// at most nq places, so there are at most √q cuts. That takes qH rounds, and O(n + q + H) per cut.
/// @implements{Algorithm 13} @establishes{A.15} @establishes{A.16} @establishes{A.17}
Bottlenecks cut_bottlenecks(Run& run, const Forest& in_trees) {
  Network& network = run.network;
  CutReports reports(run, in_trees);
  const Count limit = load_limit(network.size(), in_trees.roots.size());

  // @line{13, 1}: each node learns the size of its subtree in each tree.
  Bottlenecks found{.counts = count_subtrees(network, in_trees)};
  reports.counted(found);
  for (;;) {
    // @line{13, 2}: a node's load is the sum of its counts.
    const auto loads = sum_of_places(network, found.counts);
    // @line{13, 4}: each node broadcasts its id and its load. This comes before the test of line 3,
    // since no node could make that test without it.
    const NodeCount busiest =
        greatest(*broadcast_counts(network, run.tree, loads, network.per_node(true)));
    // @line{13, 3}: go on while some load is above n√q.
    if (busiest.count <= limit) break;
    // @line{13, 5}: the node with the greatest load, and among those the smallest id, joins B.
    found.nodes.push_back(busiest.node);
    // @line{13, 6}: its ancestors and descendants in all trees correct their counts.
    cut_out(network, in_trees, busiest.node, found.counts);
    reports.cut_made(found);
  }
  std::ranges::sort(found.nodes);
  return found;
}

}  // namespace

Bottlenecks find_bottlenecks(Run& run, const Forest& in_trees) {
  const Stopwatch watch(run.network);
  Bottlenecks found = cut_bottlenecks(run, in_trees);
  run.observer.show(BottlenecksFound{in_trees, found.nodes, found.counts, watch.total()});
  return found;
}

Bottlenecks cut_while_above(Run& run, const Forest& forest, Count limit,
                            PerNode<PlaceValues> counts,
                            const std::function<void(Bottlenecks&)>& after_cut) {
  const auto own = [](NodeView node, Count load) { return NodeCount{node.id(), load}; };
  const auto busier = [](const NodeCount& a, const NodeCount& b) {
    return a.count > b.count || (a.count == b.count && a.node < b.node) ? a : b;
  };
  Bottlenecks found{{}, std::move(counts)};
  for (;;) {
    const auto loads = run.network.locally(own, sum_of_places(run.network, found.counts));
    const NodeCount busiest = *combine_all<decltype(busier)>(run.network, run.tree, loads);
    if (busiest.count <= limit) break;
    found.nodes.push_back(busiest.node);
    cut_out(run.network, forest, busiest.node, found.counts);
    after_cut(found);
  }
  std::ranges::sort(found.nodes);
  return found;
}

}  // namespace congest
