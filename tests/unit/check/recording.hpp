// The snapshots of a sound run, for tests to corrupt.
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "check/check_results.hpp"
#include "check/oracle/solved_graph.hpp"
#include "check/snapshots/snapshots.hpp"
#include "check/statements/invariants.hpp"

namespace congest::check {

struct Recording {
  Recording(const Graph& graph, const Options& options);

  SolvedGraph solved;
  LeaderTreeSnapshot leader_tree;
  std::vector<BroadcastSnapshot> broadcasts;
  ForestSnapshot forest;  // Of Step 1.
  std::optional<Trees> trees;
  std::vector<SelectionSnapshot> selections;  // Of Step 2.
  std::vector<SelectionSummary> summaries;
  LabelsByNode at_sources;
  std::optional<Trees> in_trees;
  LabelsByNode far_pairs;
  ByPlace counts;  // Before any cut.
  LabelsByNode bypass;
  LabelsByNode arrived;
  LabelsByNode near_pairs;
  std::vector<std::vector<Route>> routes;  // By target.
  Landmarks landmarks;
  Solution solution;
};

// A broom, whose handle makes far pairs and whose head makes a bottleneck.
const Recording& broom();

// From `parents[tree][node]`, which is `no_node` at the root and outside the tree. A node whose
// parents do not lead to the root within `height` steps is left out.
Trees trees_from_parents(NodeId nodes, Hops height, std::vector<NodeId> roots,
                         const std::vector<std::vector<NodeId>>& parents,
                         Direction direction = Direction::out);

// A ring of 12 nodes at h = 1, with sets first.
Recording on_a_ring(const Algorithm& algorithm);

// All checks on a collection of trees, and all on a selection step.
void check_forest(CheckResults& results, const SolvedGraph& solved, const ForestSnapshot& forest);
void check_step(CheckResults& results, const Trees& trees, const SelectionSnapshot& selection);

// The statement that `check` finds violated; empty if none.
std::string_view violated_by(const std::function<void(CheckResults&)>& check);

// `check` passes `snapshot`, and after `corrupt` it blames the statement `id` and no other.
template <class Snapshot>
void expect_fires(std::string_view id, Snapshot snapshot, const auto& check, const auto& corrupt) {
  const auto verdict = [&] {
    return violated_by([&](CheckResults& results) { check(results, snapshot); });
  };
  EXPECT_EQ(verdict(), "") << "before the corruption for " << id;
  corrupt(snapshot);
  EXPECT_EQ(verdict(), id);
}

// The same with `corrupt(snapshot, position)`, for one of the `positions` at a time.
template <class Snapshot>
void expect_fires_at_each(std::string_view id, const Snapshot& sound, Count positions,
                          const auto& check, const auto& corrupt) {
  ASSERT_GT(positions, 0);
  ASSERT_EQ(violated_by([&](CheckResults& results) { check(results, sound); }), "")
      << "before " << id;
  for (Count position = 0; position < positions; ++position) {
    Snapshot spoilt = sound;
    corrupt(spoilt, position);
    ASSERT_EQ(violated_by([&](CheckResults& results) { check(results, spoilt); }), id)
        << "at position " << position << " of " << positions;
  }
}

}  // namespace congest::check
