#include "check/recording.hpp"

#include "check/camera.hpp"
#include "check/invariants/csssp.hpp"

namespace congest::check {
namespace {

class Recorder final : public Observer {
 public:
  explicit Recorder(Recording& into) : into_(into) {}

  void on_start(const RunStarted& event) override { network_ = &event.network; }
  void on_leader_tree(const LeaderTree& tree) override { into_.leader_tree = take(tree); }
  void on_broadcast(const BroadcastDone& event) override {
    into_.broadcasts.push_back(take(event));
  }
  void on_forest(const ForestBuilt& event) override {
    Ledger ledger;
    const ForestSnapshot forest = take(event.forest);
    const bool first = forest.direction == Direction::out;
    (first ? into_.trees : into_.in_trees) = assemble_trees(ledger, into_.ground, forest);
    if (first) into_.forest = forest;
  }
  void on_selection(const SelectionMade& event) override {
    if (event.forest.direction != Direction::out) return;
    into_.selections.push_back(snapshot_of(*network_, *into_.trees, event));
    into_.summaries.push_back(summary_of(event));
  }
  void on_blocker_distances(const BlockerDistancesKnown& event) override {
    into_.at_sources = take(event.labels);
  }
  void on_far_pairs(const Relayed& event) override { into_.far_pairs = take(event.labels); }
  void on_counts(const SubtreesCounted& event) override {
    into_.counts = snapshot_of(*network_, *into_.in_trees, event.counts);
  }
  void on_bypass(const Relayed& event) override { into_.bypass = take(event.labels); }
  void on_round_robin(const RoundRobinDone& event) override {
    into_.sent = inspect(*network_, event.sent).to_vector();
    into_.arrived = take(event.labels);
  }
  void on_near_pairs(const NearPairsServed& event) override {
    into_.near_pairs = take(event.labels);
  }
  void on_finish(const RunFinished& event) override {
    into_.routes = inspect(*network_, event.routes).to_vector();
    into_.landmarks = event.landmarks;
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

Recording::Recording(const Graph& graph, const Options& options) : ground(graph) {
  Recorder recorder(*this);
  solution = solve(graph, options, {.observer = &recorder});
}

const Recording& broom() {
  static const Recording recording(broom_graph(), {.hops = 2});
  return recording;
}

std::string_view violated_by(const std::function<void(Ledger&)>& check) {
  Ledger ledger;
  try {
    check(ledger);
  } catch (const Violated& found) {
    EXPECT_EQ(ledger.findings().at(found.violation.statement).status, Verdict::violated);
    return found.violation.statement;
  }
  return "";
}

}  // namespace congest::check
