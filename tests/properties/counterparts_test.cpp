// Each step of `tuned` and of the staged schedule against its plain counterpart. The final table
// cannot stand in for this, since later steps mend much of what an earlier one gets wrong.

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "algorithms/algorithms.hpp"
#include "algorithms/tuned/steps.hpp"
#include "check/snapshots/round_robin_recorder.hpp"
#include "primitives/tree_passes.hpp"
#include "properties/for_all.hpp"
#include "steps/blocker_distances.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/events.hpp"
#include "steps/delivery/frames.hpp"
#include "steps/delivery/relay.hpp"
#include "steps/extension.hpp"
#include "steps/hitting_set/hitting_set.hpp"
#include "support/trials/tree_collection.hpp"

namespace congest::test {
namespace {

// One component of a drawn collection that has a root.
struct Bench {
  Rig& rig;
  RoundRobinRecorder& messages;
  const std::vector<NodeId>& roots;
  Hops hops;
  Direction direction;

  template <class Value>
  [[nodiscard]] std::vector<Value> all(const PerNode<Value>& values) const {
    return inspect(rig.network, values).to_vector();
  }
};

void expect_on_any_roots(Count cases, bool (*agree)(const Bench&)) {
  const auto draw = [](Rng& rng) {
    return draw_tree_collection(rng, rng.one_in(3) ? GraphKind::detours : GraphKind::any, 20);
  };
  for_all<TreeCollection>(cases, draw, [&](const TreeCollection& trees) -> std::string {
    for (const Component& component : split_into_components(trees.trial.graph)) {
      const auto roots = roots_in(component, trees);
      if (roots.empty()) continue;
      Observer observer;
      RoundRobinRecorder messages(observer);
      const Options& drawn = trees.trial.options;
      Rig rig(component.graph, {.hops = drawn.hops, .schedule = drawn.schedule}, observer);
      if (!agree({rig, messages, roots, *rig.options.hops, trees.direction})) return "they differ";
    }
    return "";
  });
}

TEST(Counterparts, TunedBuildsThePapersTreesAndSumsThemAlike) {
  expect_on_any_roots(1000, [](const Bench& on) {
    const Forest plain = build_csssp(on.rig.run, on.roots, on.hops, on.direction);
    const Forest tuned = tuned::build_trees(on.rig.run, on.roots, on.hops, on.direction);
    const auto fields = [](const Place& it) {
      return std::tuple(it.tree, it.depth, it.parent, it.children_end);
    };
    const auto same = [&](const Memberships& a, const Memberships& b) {
      return std::ranges::equal(a.places, b.places, {}, fields, fields) &&
             a.distances == b.distances && a.child_ports == b.child_ports;
    };
    if (!std::ranges::equal(on.all(plain.nodes), on.all(tuned.nodes), same)) return false;
    auto sums = at_every_place(on.rig.network, plain, 3);
    auto queued = sums;
    sum_up(on.rig.network, plain, sums);
    tuned::sum_subtrees(on.rig.run, plain, queued);
    return on.all(sums) == on.all(queued);
  });
}

TEST(Counterparts, TunedSearchesFindTheLabelsAndParentsOfBellmanFord) {
  expect_on_any_roots(1000, [](const Bench& on) {
    auto& run = on.rig.run;
    const auto routes = on.all(tuned::search_in_lockstep(run, on.roots, on.direction, on.hops));
    const auto as_route = [](NodeView node, const Estimate& it) {
      const NodeId via = it.parent == no_port ? no_node : node.links()[it.parent].neighbour;
      return Route{it.label.distance, it.label.hops, via};
    };
    for (std::size_t root = 0; root < on.roots.size(); ++root) {
      const auto plain = search_from(run.network, on.roots[root], on.direction, on.hops);
      const auto from_root = [&](const auto& own) { return own[root]; };
      if (!std::ranges::equal(routes, on.all(run.network.locally(as_route, plain)), {},
                              from_root)) {
        return false;
      }
    }
    return on.all(tuned::search_fully(run, on.roots, on.direction)) ==
           on.all(search_in_turn(run, on.roots, on.direction));
  });
}

struct Delivered {
  Delivery delivery;
  ForwardedBySender messages;
};

Delivered deliver_by(const Bench& on, bool tuned) {
  Run& run = on.rig.run;
  const auto labels = search_in_turn(run, on.roots, Direction::in);
  const Hops height = in_tree_height(run.network.size());
  return {tuned ? tuned::deliver(run, on.roots, labels)
                : deliver_to_blockers(run, on.roots, labels, height, find_blockers),
          on.messages.take()};
}

TEST(Counterparts, TunedCutsDeliversAndExtendsAsThePaperDoesParcelForParcel) {
  expect_on_any_roots(300, [](const Bench& on) {
    const auto [plain, plain_parcels] = deliver_by(on, false);
    const auto [tuned, tuned_parcels] = deliver_by(on, true);
    const Hops any_path = on.rig.network.size();
    return plain.bottlenecks == tuned.bottlenecks && plain_parcels == tuned_parcels &&
           on.all(plain.labels) == on.all(tuned.labels) &&
           on.all(extend(on.rig.run, plain.labels, any_path)) ==
               on.all(tuned::extend(on.rig.run, plain.labels, any_path));
  });
}

// In each frame of a stage, the r-th of the blockers that were open at its start has round r.
bool keeps_its_slots(std::span<const Forwarded> sent, Count nodes, Count blockers) {
  Round before = 0;
  for (Count frames = 1; !sent.empty(); frames *= 2) {
    const Round frame = std::min(blockers, load_limit(nodes, blockers) / frames);
    if (frames > nodes) return false;
    std::set<TreeIndex> open;
    for (const Forwarded& message : sent) open.insert(message.tree);
    for (; !sent.empty() && sent[0].round <= before + (frames * frame); sent = sent.subspan(1)) {
      const Round slot = std::distance(open.begin(), open.find(sent[0].tree));
      if ((sent[0].round - before - 1) % frame != slot) return false;
    }
    before += frames * frame;
  }
  return true;
}

TEST(Counterparts, TheStagedScheduleCarriesTheSameParcelsEachInItsOwnSlot) {
  expect_on_any_roots(300, [](const Bench& on) {
    on.rig.options.schedule = Schedule::round_robin;
    const auto [plain, plain_parcels] = deliver_by(on, false);
    on.rig.options.schedule = Schedule::staged;
    const auto [staged, staged_parcels] = deliver_by(on, false);
    const auto contents = [](const std::vector<Forwarded>& sent) {
      std::multiset<std::pair<TreeIndex, NodeId>> all;
      for (const Forwarded& message : sent) all.emplace(message.tree, message.source);
      return all;
    };
    return on.all(plain.labels) == on.all(staged.labels) &&
           std::ranges::equal(plain_parcels, staged_parcels, {}, contents, contents) &&
           std::ranges::all_of(staged_parcels, [&](const auto& sent) {
             return keeps_its_slots(sent, on.rig.network.size(), on.roots.size());
           });
  });
}

// A step that is not shown is not checked. The digits are the numbers of Events.
template <class... Events>
std::string steps_shown(const Graph& graph, const Algorithm& algorithm) {
  std::string shown;
  Observer observer;
  char digit = '0';
  (observer.on<Events>([&shown, own = digit++](const Events&) { shown += own; }), ...);
  observer.on<HittingSetFound>([&](const auto&) { shown += '1'; });  // Found in the other way.
  solve(graph, {.algorithm = algorithm, .hops = 1}, {&observer});
  return shown;
}

TEST(Counterparts, TunedShowsTheChecksEveryStepThatThePaperShows) {
  const auto shown = steps_shown<ForestBuilt, BlockersFound, BlockerDistancesKnown, FarPairsServed,
                                 SubtreesCounted, BottlenecksFound, BottlenecksBypassed,
                                 RoundRobinDone, NearPairsServed, Extended>;
  const Graph graph(3, Orientation::undirected, {{0, 1, 1}, {1, 2, 1}});
  EXPECT_EQ(shown(graph, paper_algorithm), "012013456789");
  EXPECT_EQ(shown(graph, tuned_algorithm), "012013456789");
}

}  // namespace
}  // namespace congest::test
