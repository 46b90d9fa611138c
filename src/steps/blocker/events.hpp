/// @file
/// What the blocker set knows within a selection step, and shows to an Observer.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "../../primitives/broadcast.hpp"
#include "../../primitives/forest.hpp"
#include "thresholds.hpp"

namespace congest {

/// The rounds that the parts of a Survey took.
struct SurveyRounds {
  Round scores = 0;        ///< The pass, and the maximum that gives i.
  Round heavy_nodes = 0;   ///< The broadcast of V_i.
  Round stage_paths = 0;   ///< Algorithm 3.
  Round heavy_counts = 0;  ///< Algorithm 4.
  Round phase = 0;         ///< The maximum that gives j.
  Round phase_paths = 0;   ///< Algorithm 5.
  Round phase_scores = 0;  ///< The pass, and the broadcast of the scores.
};

/// What the nodes find out about the open paths before they choose. Plain members are known to
/// all nodes.
struct Survey {
  PerNode<Count> scores;                ///< The open paths that the node is on.
  Level stage = 0;                      ///< i
  std::vector<NodeId> heavy_nodes;      ///< V_i, in increasing order.
  PerNode<PlaceValues> stage_leaves;    ///< 1 at the leaves of P_i, else 0.
  PerNode<PlaceValues> heavy_counts;    ///< At an open place: the nodes of V_i down to it.
  Level phase = 0;                      ///< j
  PerNode<PlaceValues> phase_leaves;    ///< 1 at the leaves of P_ij, else 0.
  Count phase_paths = 0;                ///< |P_ij|
  std::vector<NodeCount> phase_scores;  ///< score^ij of each node of V_i.
  SurveyRounds rounds;                  ///< For the observer.
  Thresholds thresholds;                ///< They follow from the run's ε and δ.
};

/// The result of Algorithm 11 or 12.
struct PointSums {
  PerNode<std::vector<Count>> sums;  ///< At the leader, by point: the paths that it covers.
  Round rounds = 0;                  ///< To add them up.
};

/// A search of the whole sample space, by Algorithm 7.
struct SetSearch {
  PointSums stage_cover;         ///< Over P_i.
  PointSums phase_cover;         ///< Over P_ij.
  std::vector<NodeId> good_set;  ///< The first good point's nodes; else empty.
  Round rounds = 0;              ///< Of all of Algorithm 7.
};

/// One random point, and how the nodes judged it.
struct Draw {
  Count point = 0;            ///< Its number in the sample space.
  std::vector<NodeId> nodes;  ///< A, in increasing order.
  Count stage_cover = 0;      ///< The paths of P_i that it covers.
  Count phase_cover = 0;      ///< The paths of P_ij that it covers.
  bool good = false;          ///< By Definition 3.1.
  Round rounds = 0;           ///< To draw, announce and judge it.
};

/// What a selection step adds to Q, and how it got there.
struct Choice {
  bool single_node_suffices = false;  ///< The outcome of the test in line 9 of Algorithm 2.
  std::optional<SetSearch> search;    ///< If the deterministic algorithm looked for a set.
  std::vector<Draw> draws;            ///< If the randomized one did.
  bool is_good_set = false;           ///< Else `nodes` is the best single node.
  std::vector<NodeId> nodes;          ///< In increasing order.
};

/// A selection step is over.
struct SelectionMade {
  const Forest& forest;                 ///< The trees.
  const std::vector<NodeId>& earlier;   ///< Q before the step, in increasing order.
  const Survey& survey;                 ///< Of the paths that `earlier` leaves open.
  const Choice& choice;                 ///< The new blockers.
  const PerNode<PlaceValues>& covered;  ///< After the step: 1 at and below a blocker, else 0.
  Round removal_rounds;                 ///< Of Algorithm 6.
  Round rounds;                         ///< Of the whole step.
  /// The set that the nodes take a point for, as ranks in V_i.
  std::function<std::vector<Count>(Count point)> set_of_point;
};

/// A greedy cover, of one node or one good set at a time, has left no path open.
struct BlockersFound {
  const Forest& forest;                 ///< The trees.
  const std::vector<NodeId>& blockers;  ///< Q, in increasing order.
  bool sets_drawn;                      ///< Algorithm 2, and not 2′.
  std::optional<Round> rounds;          ///< Of all steps, and the count that finds no path.
};

}  // namespace congest
