/// @file
/// Watches a run and keeps what its nodes build: the trees, the blocker sets and the loads. Both
/// `solve --structures` and the page of a run are made from this.
#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

#include "../apsp/observer.hpp"
#include "../steps/blocker/events.hpp"
#include "../steps/hitting_set/hitting_set.hpp"

namespace congest {

/// A node's place in one tree.
struct TreeNode {
  NodeId node = no_node;           ///< The node.
  NodeId parent = no_node;         ///< None at the root.
  Hops depth = 0;                  ///< The arcs between it and the root.
  std::optional<Weight> distance;  ///< Their length, unless the nodes had dropped it when seen.
};

/// What the nodes found out in a selection step of Algorithm 2 or 2′, before they chose.
struct SurveyRecord {
  std::vector<Count> scores;        ///< By node: the open paths that it was on.
  Level stage = 0;                  ///< i
  Level phase = 0;                  ///< j
  std::vector<NodeId> heavy_nodes;  ///< V_i, in increasing order.
  Count phase_paths = 0;            ///< |P_ij|
  std::vector<Count> phase_scores;  ///< score^ij, in the order of V_i.
  SurveyRounds rounds;              ///< The lengths of the survey's parts.
  Round removal_rounds = 0;         ///< The length of line 15.
};

/// One step in which a blocker set grew.
struct SelectionRecord {
  Round last_round = 0;                ///< On the clock of the whole run.
  Round rounds = 0;                    ///< Its length.
  std::vector<NodeId> chosen;          ///< The nodes that it added.
  bool is_set = false;                 ///< Whether it took a sampled set, and not the best node.
  Count paths_before = 0;              ///< The paths that were open before it.
  Count paths_left = 0;                ///< The paths that were open after it.
  std::optional<SurveyRecord> survey;  ///< The hitting set makes none.
};

/// A collection of trees, and the blocker set that was found for it.
struct ForestRecord {
  Direction direction = Direction::out;  ///< Out for the trees of Q, and in for those of Q′.
  Hops height = 0;                       ///< h or H.
  std::vector<NodeId> roots;             ///< In increasing order.
  /// In the order of the roots, each by node. Empty if they were too large to keep.
  std::vector<std::vector<TreeNode>> trees;
  Round last_round = 0;                    ///< By which the trees were complete.
  Count paths = 0;                         ///< The nodes at the full height, in all trees.
  std::vector<NodeId> given;               ///< The blockers that were chosen before `steps`.
  std::vector<SelectionRecord> steps;      ///< In order. Not every method shows its steps.
  std::optional<std::vector<NodeId>> set;  ///< The blocker set, if the method showed it.
  Round set_round = 0;                     ///< By which all nodes knew that set.
};

/// The nodes' loads in Algorithm 13.
struct LoadRecord {
  /// One turn of its loop.
  struct Cut {
    NodeId node = no_node;     ///< The new bottleneck.
    Round last_round = 0;      ///< On the clock of the whole run.
    std::vector<Count> loads;  ///< By node, after the cut.
  };

  Count limit = 0;            ///< K
  Round last_round = 0;       ///< By which the loads were counted.
  std::vector<Count> before;  ///< By node, before the first cut.
  std::vector<Cut> cuts;      ///< In order.

  /// The loads after the last cut.
  [[nodiscard]] const std::vector<Count>& after() const {
    return cuts.empty() ? before : cuts.back().loads;
  }
};

/// What was built in one network, in its own ids. An algorithm leaves out the parts that it lacks.
struct Structures {
  bool has_leader = false;            ///< Whether it built the leader's tree.
  std::vector<ForestRecord> forests;  ///< In the order in which they were built.
  std::optional<LoadRecord> loads;    ///< If it looked for bottlenecks.
};

/// Collects the Structures of a run from its events. Not for a cluster.
class StructureRecorder {
 public:
  /// Subscribes to `observer`, which must not be shown an event after this object has ended. It
  /// keeps the trees of a forest only while all kept trees have at most `most_tree_nodes` nodes.
  explicit StructureRecorder(Observer& observer,
                             std::size_t most_tree_nodes = std::numeric_limits<std::size_t>::max());
  StructureRecorder(const StructureRecorder&) = delete;
  StructureRecorder& operator=(const StructureRecorder&) = delete;
  ~StructureRecorder() = default;

  /// One for each component, in the order of Solution::components.
  [[nodiscard]] const std::vector<Structures>& components() const { return components_; }

 private:
  ForestRecord& add_forest(const Forest& forest);
  ForestRecord& record_of(const Forest& forest);
  ForestRecord& record_set(const Forest& forest, const std::vector<NodeId>& set);
  void record(const SelectionMade& event);
  void record(const HittingStepMade& event);
  void watch_loads(Observer& observer);

  const Network* network_ = nullptr;
  std::size_t tree_nodes_left_;
  std::vector<Structures> components_;
};

}  // namespace congest
