/// @file
/// What the nodes held at one moment, as plain values that an invariant reads and a test corrupts.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "../../congest/inspection.hpp"
#include "../../graph/table.hpp"
#include "../../steps/blocker/events.hpp"
#include "../../steps/delivery/events.hpp"
#include "round_robin_recorder.hpp"
#include "sampling.hpp"
#include "trees.hpp"

namespace congest::check {

/// The leader's tree.
struct LeaderTreeSnapshot {
  std::vector<LeaderTreeNode> nodes;  ///< By id.
  Hops depth = 0;                     ///< D, as all know it.
};

/// One broadcast. Items appear as hashes.
struct BroadcastSnapshot {
  std::vector<std::uint64_t> offered;    ///< By all nodes.
  std::vector<std::uint64_t> delivered;  ///< To every node.
  bool all_to_all = false;               ///< Whether each node offered exactly one.
  Round rounds = 0;                      ///< Its length.
};

/// A collection of trees, as the nodes hold it.
struct ForestSnapshot {
  std::vector<NodeId> roots;             ///< S
  Hops height = 0;                       ///< h
  Direction direction = Direction::out;  ///< Whether arcs point away from the roots.
  std::vector<Memberships> nodes;        ///< By id.
};

/// A collection of trees without a copy, which would be the largest thing in a run.
struct ForestView {
  /// Shows a Forest or a ForestSnapshot, whose nodes hold `by_id`. Both must last.
  ForestView(const auto& forest, const auto& by_id)
      : roots(forest.roots), height(forest.height), direction(forest.direction) {
    for (NodeId node = 0; node < by_id.size(); ++node) nodes.push_back(&by_id[node]);
  }
  /// Shows a snapshot.
  ForestView(const ForestSnapshot& forest) : ForestView(forest, forest.nodes) {}

  std::span<const NodeId> roots;          ///< S
  Hops height;                            ///< h
  Direction direction;                    ///< Whether arcs point away from the roots.
  std::vector<const Memberships*> nodes;  ///< By id.
};

/// What Algorithm 7 found.
struct SearchSnapshot {
  std::vector<Count> stage_cover;  ///< The leader's sums over P_i, by point.
  std::vector<Count> phase_cover;  ///< By point: the paths of P_ij that it covers.
  std::vector<NodeId> good_set;    ///< As broadcast.
};

/// A selection step. The fields are those of SelectionMade, Survey and Choice.
struct SelectionSnapshot {
  std::vector<NodeId> earlier;           ///< Q before the step.
  std::vector<Count> scores;             ///< By node.
  Exponent stage = 0;                    ///< i
  std::vector<NodeId> heavy_nodes;       ///< V_i
  ByPlace stage_leaves;                  ///< 1 at the leaves of P_i.
  ByPlace heavy_counts;                  ///< At an open place: the nodes of V_i down to it.
  Exponent phase = 0;                    ///< j
  ByPlace phase_leaves;                  ///< 1 at the leaves of P_ij.
  Count phase_paths = 0;                 ///< |P_ij|
  std::vector<NodeCount> phase_scores;   ///< Of each node of V_i.
  std::optional<SearchSnapshot> search;  ///< If Algorithm 7 ran.
  std::vector<Draw> draws;               ///< If points were drawn.
  bool is_good_set = false;              ///< Else `chosen` is the best single node.
  std::vector<NodeId> chosen;            ///< The new blockers.
  ByPlace covered;                       ///< After the step.
};

/// The rounds of Algorithm 7.
struct SearchRounds {
  Round stage_sums = 0;  ///< Algorithm 11.
  Round phase_sums = 0;  ///< Algorithm 12.
  Round total = 0;       ///< All of it.
};

/// What all nodes know of a selection step, so that nothing need be gathered.
struct SelectionSummary {
  Round pass = 0;                      ///< T
  Hops height = 0;                     ///< h
  Phase step;                          ///< The numbers that decide it.
  bool one_node_suffices = false;      ///< What the nodes made of them.
  SurveyRounds survey;                 ///< The rounds before the choice.
  std::optional<SearchRounds> search;  ///< If Algorithm 7 ran.
  Count draws = 0;                     ///< The points drawn.
  Round removal = 0;                   ///< The rounds of Algorithm 6.
  Round rounds = 0;                    ///< Of the whole step.
};

/// By node: its labels. After Step 5 they are by blocker; in Step 6, by source and at blockers.
using LabelsByNode = std::vector<std::vector<Label>>;

/// The round robin.
struct RoundRobinSnapshot {
  std::vector<NodeId> bottlenecks;            ///< Where the trees were cut.
  Schedule schedule = Schedule::round_robin;  ///< Algorithm 9 or 10.
  ForwardedBySender sent;                     ///< What crossed the links.
  LabelsByNode labels;                        ///< What arrived.
};

/// By target: its routes by source; nothing where another process holds them.
using Columns = std::vector<std::optional<std::span<const Route>>>;

// In a cluster, snapshot_of() gathers from all processes, which must all call it.

/// The leader's tree.
LeaderTreeSnapshot snapshot_of(const Network& network, const LeaderTree& tree);
/// A broadcast.
BroadcastSnapshot snapshot_of(const Network& network, const BroadcastDone& event);
/// A collection of trees.
ForestSnapshot snapshot_of(const Network& network, const Forest& forest);
/// The values at the places of `trees`. One that a node lacks is 2^32 − 1, which is never right.
ByPlace snapshot_of(const Network& network, const Trees& trees, const PerNode<PlaceValues>& values);
/// A selection step on `trees`.
SelectionSnapshot snapshot_of(const Network& network, const Trees& trees,
                              const SelectionMade& event);
/// Each node's labels.
LabelsByNode snapshot_of(const Network& network, const PerNode<std::vector<Label>>& labels);

/// What all nodes know of a selection step.
SelectionSummary summary_of(const SelectionMade& event, const BlockerConstants& constants = {});
/// The routes at this process's nodes. It gathers and copies nothing.
Columns columns_of(const Network& network, const PerNode<std::vector<Route>>& routes);

}  // namespace congest::check
