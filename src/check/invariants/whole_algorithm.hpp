/// @file
/// Theorem 1.1 and Lemma 5.1: the answer, and the rounds of each step.
#pragma once

#include "apsp/solve.hpp"
#include "check/ground.hpp"
#include "check/ledger.hpp"
#include "check/snapshots.hpp"

namespace congest::check {

/// What the bounds of a run by the paper's schedule depend on, all of it known to every node.
struct RunSummary {
  std::optional<Hops> hops_asked;             ///< From the options.
  Hops hops = 0;                              ///< h, as used.
  Hops in_tree_height = 0;                    ///< H, as used, if there is a blocker.
  Schedule schedule = Schedule::round_robin;  ///< Of the round robin.
  Landmarks landmarks;                        ///< As the steps found them.
  Round blocker_allowance = 0;                ///< The bound of Lemma 3.11 or 3.13 for Q.
  Round second_blocker_allowance = 0;         ///< The same for Q′.

  /// The h that the run should use on that many `nodes`.
  [[nodiscard]] Count due_hops(Count nodes) const {
    return hops_asked ? *hops_asked : cube_root_above(nodes);
  }
};

/// After Step 5, each node has its true label to each of the `blockers`.
void check_blocker_distances(Ledger& ledger, const Ground& ground,
                             const std::vector<NodeId>& blockers, const LabelsByNode& labels);

/// After Step 7, each node has its true routes.
void check_extension(Ledger& ledger, const Ground& ground, const Columns& columns);

/// Step 7 and the last edges were quick enough.
void check_extension_rounds(Ledger& ledger, Count nodes, Hops hops, Round rounds);

/// Each node has a route per source, and every `via` is a node, so that a Table can take them.
void check_columns_fit(Ledger& ledger, const Columns& columns);

/// Every column that the `table` holds is the oracle's; with `whole` it must hold all. A piece of
/// the graph that `known` describes is not searched again.
void check_table(Ledger& ledger, const Graph& graph, const Table& table, bool whole,
                 const Ground* known = nullptr);

/// A run by the paper's schedule used the paper's h and H, returned the `landmarks` that it found,
/// and kept each step within its bound. Returns those bounds.
std::vector<StepBound> check_run(Ledger& ledger, Scale scale, const RunSummary& run,
                                 const Landmarks& landmarks, const Cost& cost);

/// Each step of a run kept within its bound; one that has none took no round.
void check_step_rounds(Ledger& ledger, const std::vector<StepBound>& bounds, const Cost& cost);

}  // namespace congest::check
