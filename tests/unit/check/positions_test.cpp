// One spoilt value is found wherever it is: at any node, tree, source, place or sample point.

#include <algorithm>
#include <array>

#include "support/trials/instances.hpp"
#include "unit/check/recording.hpp"

namespace congest::check {
namespace {

TEST(AnyPosition, InTheLeadersTreeViolatesA1) {
  const auto fires = [](void (*corrupt)(LeaderTreeNode&)) {
    expect_fires_at_each(
        "A.1", broom().leader_tree, broom().solved.size(),
        [](CheckResults& results, const auto& tree) {
          check_leader_tree(results, broom().solved, tree);
        },
        [&](auto& tree, Count node) { corrupt(tree.nodes[node]); });
  };
  fires([](auto& node) { ++node.depth; });
  fires([](auto& node) { --node.depth; });
  fires([](auto& node) { ++node.parent; });
  fires([](auto& node) { node.children.push_back(0); });
}

TEST(AnyPosition, InABroadcastViolatesA1) {
  expect_fires_at_each(
      "A.1", BroadcastSnapshot{{10, 20, 30, 40, 50}, {50, 40, 30, 20, 10}}, 5,
      [](CheckResults& results, const auto& items) { check_broadcast(results, {9, 1}, items); },
      [](auto& items, Count item) { ++items.delivered[item]; });
}

// Where a node keeps its record of a place.
std::size_t index_at_node(PlaceId id) {
  const auto own = broom().trees->places_of(broom().trees->places[id].node);
  return std::ranges::find(own, id) - own.begin();
}

void expect_at_each_place(const std::vector<PlaceId>& places,
                          void (*corrupt)(ForestSnapshot&, PlaceId, Memberships&, std::size_t)) {
  expect_fires_at_each(
      "A.4", broom().forest, places.size(),
      [](CheckResults& results, const auto& forest) {
        check_forest(results, broom().solved, forest);
      },
      [&](auto& forest, Count position) {
        const PlaceId id = places[position];
        corrupt(forest, id, forest.nodes[broom().trees->places[id].node], index_at_node(id));
      });
}

TEST(AnyPosition, InTheTreesViolatesA4) {
  const auto all = test::strided_order(static_cast<NodeId>(broom().trees->places.size()), 1);
  expect_at_each_place(all, [](auto&, PlaceId, auto& own, std::size_t at) {
    own.distances[at] = own.distances[at] + 1;
  });
  expect_at_each_place(all, [](auto&, PlaceId, auto& own, auto at) { ++own.places[at].depth; });
  expect_at_each_place(all, [](auto&, PlaceId, auto& own, auto at) { ++own.places[at].parent; });
  expect_at_each_place(all, [](auto&, PlaceId, auto& own, auto at) { ++own.places[at].tree; });
  expect_at_each_place(all, [](auto&, PlaceId, auto& own, auto) { own.places.push_back({40}); });
}

// The records still fit together, so only the comparison with the oracle can tell.
TEST(AnyPosition, OfALeafThatItsTreeLacksViolatesA4) {
  std::vector<PlaceId> leaves;
  for (PlaceId id = 0; id < broom().trees->places.size(); ++id) {
    if (broom().trees->places[id].end == id + 1) leaves.push_back(id);
  }
  expect_at_each_place(leaves, [](auto& forest, PlaceId id, Memberships& own, std::size_t at) {
    own.places.erase(own.places.begin() + static_cast<std::ptrdiff_t>(at));
    own.distances.erase(own.distances.begin() + static_cast<std::ptrdiff_t>(at));
    const TreePlace& leaf = broom().trees->places[id];
    const NodeId parent = broom().trees->places[leaf.parent].node;
    Memberships& above = forest.nodes[parent];
    std::size_t index = index_at_node(leaf.parent);
    auto port = above.child_ports.begin() + above.places[index].children_end - 1;
    while (broom().solved.neighbour(parent, *port) != leaf.node) --port;
    above.child_ports.erase(port);
    for (; index < above.places.size(); ++index) --above.places[index].children_end;
  });
}

// The best path from a to d has three hops, so at h = 2 only optimality speaks of d.
TEST(AnyPosition, OfAPathThatIsNotTheBestOfHHopsViolatesA4) {
  std::array<NodeId, 4> ids{0, 1, 2, 3};
  do {
    const auto graph = [&ids](std::uint64_t direct, std::uint64_t shortcut) {
      const auto [a, b, c, d] = ids;
      return Graph(4, Orientation::directed,
                   {{a, b, 1}, {b, c, 1}, {c, d, 1}, {a, d, direct}, {b, d, shortcut}});
    };
    ForestSnapshot forest = Recording(graph(2, 9), {.hops = 2}).forest;
    Memberships& last = forest.nodes[ids[3]];
    last.distances[last.place_in(ids[0])] = 5;
    expect_fires(
        "A.4", graph(5, 4),
        [&](CheckResults& results, const Graph& arcs) {
          check_forest(results, SolvedGraph(arcs), forest);
        },
        [&](Graph& arcs) { arcs = graph(5, 3); });
  } while (std::ranges::next_permutation(ids).found);
}

// a → b → {c, d} → e, in the trees of a and of b.
TEST(AnyPosition, OfTwoWaysBetweenTwoNodesViolatesA5AndA6) {
  std::array<NodeId, 5> ids{0, 1, 2, 3, 4};
  do {
    const auto last_from = [&ids](NodeId parent) {
      const auto [a, b, c, d, e] = ids;
      std::vector parents(2, std::vector<NodeId>(5, b));
      parents[0][b] = a;
      parents[0][e] = parent;
      parents[1][a] = no_node;
      parents[1][e] = c;
      return trees_from_parents(5, 3, {a, b}, parents);
    };
    const auto corrupt = [&](Trees& trees) { trees = last_from(ids[3]); };
    expect_fires("A.5", last_from(ids[2]), check_out_trees, corrupt);
    expect_fires("A.6", last_from(ids[2]), check_in_trees, corrupt);
  } while (std::ranges::next_permutation(ids).found);
}

void expect_each_of_step(const Recording& run, const SelectionSnapshot& step, std::string_view id,
                         Count positions, void (*corrupt)(SelectionSnapshot&, Count)) {
  expect_fires_at_each(
      id, step, positions,
      [&](CheckResults& results, const auto& selection) {
        check_step(results, *run.trees, selection);
      },
      corrupt);
}

TEST(AnyPosition, InASurveyOrARemovalViolates32To36) {
  for (const auto* step : {&broom().selections.front(), &broom().selections.back()}) {
    const auto fires = [&](auto id, Count positions, void (*corrupt)(SelectionSnapshot&, Count)) {
      expect_each_of_step(broom(), *step, id, positions, corrupt);
    };
    const Count places = step->covered.size();
    const Count heavy = step->heavy_nodes.size();
    fires("3.2", step->scores.size(), [](auto& it, Count node) { ++it.scores[node]; });
    fires("3.2", step->scores.size(), [](auto& it, Count node) { --it.scores[node]; });
    fires("3.2", heavy, [](auto& it, Count rank) { ++it.heavy_nodes[rank]; });
    fires("3.3", places, [](auto& it, Count place) { it.stage_leaves[place] ^= 1U; });
    fires("3.4", places, [](auto& it, Count place) { ++it.heavy_counts[place]; });
    fires("3.4", places, [](auto& it, Count place) { it.phase_leaves[place] ^= 1U; });
    fires("3.5", heavy, [](auto& it, Count rank) { ++it.phase_scores[rank].count; });
    fires("3.5", heavy, [](auto& it, Count rank) { ++it.phase_scores[rank].node; });
    fires("3.5", 1, [](auto& it, Count) { it.phase_scores.emplace_back(); });
    fires("3.6", places, [](auto& it, Count place) { it.covered[place] ^= 1U; });
  }
}

TEST(AnyPosition, InTheSampleSpaceViolatesA13OrA14) {
  const Recording run = on_a_ring(paper_algorithm);
  const SelectionSnapshot& step = run.selections.front();
  expect_each_of_step(run, step, "A.13", 256,
                      [](auto& it, Count point) { ++it.search->stage_cover[point]; });
  expect_each_of_step(run, step, "A.14", 256,
                      [](auto& it, Count point) { ++it.search->phase_cover[point]; });
  expect_each_of_step(run, step, "A.14", 1,
                      [](auto& it, Count) { it.search->phase_cover.pop_back(); });
}

TEST(AnyPosition, AmongTheDrawsViolatesA12) {
  const Recording run = on_a_ring(randomized_algorithm);
  const auto& step =
      *std::ranges::max_element(run.selections, {}, [](const auto& it) { return it.draws.size(); });
  ASSERT_GE(step.draws.size(), 3);
  const auto fires = [&](void (*corrupt)(SelectionSnapshot&, Count)) {
    expect_each_of_step(run, step, "A.12", step.draws.size(), corrupt);
  };
  fires([](auto& it, Count draw) { it.draws[draw].point += 256; });
  fires([](auto& it, Count draw) { it.draws[draw].nodes.push_back(11); });
  fires([](auto& it, Count draw) { ++it.draws[draw].stage_cover; });
  fires([](auto& it, Count draw) { ++it.draws[draw].phase_cover; });
  fires([](auto& it, Count draw) { it.draws[draw].good = !it.draws[draw].good; });
}

// At h = 1, each node of a ring is the only one on its path.
TEST(AnyPosition, OfAnOpenPathOrABlockerOutOfPlaceViolatesA7) {
  const Recording run = on_a_ring(paper_algorithm);
  const auto check = [&](CheckResults& results, const auto& nodes) {
    check_cover(results, *run.trees, nodes);
  };
  const auto& all = run.landmarks.blockers;
  expect_fires_at_each("A.7", all, 12, check, [](auto& nodes, Count at) { std::erase(nodes, at); });
  expect_fires_at_each("A.7", all, 12, check, [](auto& nodes, Count at) {
    nodes.insert(std::ranges::find(nodes, at), static_cast<NodeId>(at));
  });
  expect_fires("A.7", all, check, [](auto& nodes) { nodes.push_back(12); });
}

TEST(AnyPosition, AmongTheCountsViolatesA18) {
  expect_fires_at_each(
      "A.18", broom().counts, broom().counts.size(),
      [](CheckResults& results, const auto& all) {
        check_counts(results, *broom().in_trees, {}, all);
      },
      [](auto& counts, Count place) { ++counts[place]; });
}

}  // namespace
}  // namespace congest::check
