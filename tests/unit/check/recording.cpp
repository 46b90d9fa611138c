#include "unit/check/recording.hpp"

#include "check/snapshots/snapshots.hpp"
#include "check/statements/invariants.hpp"
#include "steps/blocker_distances.hpp"
#include "steps/csssp/csssp.hpp"
#include "support/trials/instances.hpp"

namespace congest::check {
namespace {

class Recorder final : public Observer {
 public:
  explicit Recorder(Recording& into) : into_(into) {
    on<RunStarted>([this](const RunStarted& event) { network_ = &event.network; });
    on<LeaderTree>([this](const LeaderTree& tree) { into_.leader_tree = take(tree); });
    on<BroadcastDone>(
        [this](const BroadcastDone& event) { into_.broadcasts.push_back(take(event)); });
    on<ForestBuilt>([this](const ForestBuilt& event) {
      CheckResults results;
      const ForestSnapshot forest = take(event.forest);
      const bool first = forest.direction == Direction::out;
      (first ? into_.trees : into_.in_trees) = assemble_trees(results, into_.solved, forest);
      if (first) into_.forest = forest;
    });
    on<SelectionMade>([this](const SelectionMade& event) {
      if (event.forest.direction != Direction::out) return;
      into_.selections.push_back(snapshot_of(*network_, *into_.trees, event));
      into_.summaries.push_back(summary_of(event));
    });
    on<BlockerDistancesKnown>(
        [this](const BlockerDistancesKnown& event) { into_.at_sources = take(event.labels); });
    on<FarPairsServed>(
        [this](const FarPairsServed& event) { into_.far_pairs = take(event.labels); });
    on<SubtreesCounted>([this](const SubtreesCounted& event) {
      into_.counts = snapshot_of(*network_, *into_.in_trees, event.counts);
    });
    on<BottlenecksBypassed>(
        [this](const BottlenecksBypassed& event) { into_.bypass = take(event.labels); });
    on<RoundRobinDone>([this](const RoundRobinDone& event) { into_.arrived = take(event.labels); });
    on<NearPairsServed>(
        [this](const NearPairsServed& event) { into_.near_pairs = take(event.labels); });
    on<RunFinished>([this](const RunFinished& event) {
      into_.routes = inspect(*network_, event.routes).to_vector();
      into_.landmarks = event.landmarks;
    });
  }

 private:
  template <class Shown>
  auto take(const Shown& shown) const
      -> decltype(snapshot_of(std::declval<const Network&>(), shown)) {
    return snapshot_of(*network_, shown);
  }

  Recording& into_;
  const Network* network_ = nullptr;
};

Graph broom_graph() {
  constexpr NodeId handle = 16;
  constexpr NodeId size = 40;
  std::vector<Edge> edges;
  for (NodeId node = 1; node < size; ++node) {
    const bool starts_bristle = node >= handle && (node - handle) % 3 == 0;
    edges.push_back({starts_bristle ? handle - 1 : node - 1, node, 1 + (node % 4)});
  }
  return {size, Orientation::undirected, edges};
}

}  // namespace

Recording::Recording(const Graph& graph, const Options& options) : solved(graph) {
  Recorder recorder(*this);
  solution = solve(graph, options, {.observer = &recorder});
}

const Recording& broom() {
  static const Recording recording(broom_graph(), {.hops = 2});
  return recording;
}

Trees trees_from_parents(NodeId nodes, Hops height, std::vector<NodeId> roots,
                         const std::vector<std::vector<NodeId>>& parents, Direction direction) {
  std::vector<TreePlace> places;
  for (std::uint32_t tree = 0; tree < roots.size(); ++tree) {
    std::vector<std::vector<NodeId>> children(nodes);
    for (NodeId node = 0; node < nodes; ++node) {
      const NodeId parent = parents[tree][node];
      if (parent != no_node && node != roots[tree]) children[parent].push_back(node);
    }
    for (std::vector<TreePlace> waiting{{roots[tree]}}; !waiting.empty();) {
      const auto id = static_cast<PlaceId>(places.size());
      const TreePlace place = places.emplace_back(waiting.back());
      waiting.pop_back();
      if (place.depth == height) continue;
      for (const NodeId child : children[place.node]) {
        waiting.push_back({child, place.depth + 1, id});
      }
    }
  }
  return {nodes, height, direction, std::move(roots), std::move(places)};
}

Recording on_a_ring(const Algorithm& algorithm) {
  return {test::unit_ring(test::strided_order(12, 1)), {algorithm, 1, Selection::set_first}};
}

void check_forest(CheckResults& results, const SolvedGraph& solved, const ForestSnapshot& forest) {
  const Trees trees = assemble_trees(results, solved, forest);
  check_csssp_labels(results, solved, forest, trees);
  check_csssp_paths(results, solved, trees);
}

void check_step(CheckResults& results, const Trees& trees, const SelectionSnapshot& selection) {
  const UncoveredPaths open(trees, selection.earlier);
  check_survey(results, trees, open, selection);
  const Sampling sampling(open.as_system(trees));
  if (selection.search) check_search(results, sampling, sampling.census(), *selection.search);
  check_draws(results, sampling, selection.draws);
  CoverHistory history;
  check_choice(results, trees, open, selection, history);
  check_removal(results, trees, history.blockers, false, selection.covered);
}

std::string_view violated_by(const std::function<void(CheckResults&)>& check) {
  CheckResults results;
  try {
    check(results);
  } catch (const Violated& found) {
    EXPECT_EQ(results.findings().at(found.violation.statement).status, Verdict::violated);
    return found.violation.statement;
  }
  return "";
}

}  // namespace congest::check
