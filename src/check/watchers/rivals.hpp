/// @file
/// What the invariants of the algorithms in the paper's Table 1 share. proofs-notes/rivals.md
/// derives them.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "../../steps/sampling/centres.hpp"
#include "../checker.hpp"

namespace congest::rivals {

/// A phase on priority queues is over. The checks make this event from what crossed the links.
struct QueuesServed {
  std::string_view part;  ///< Where it is booked.
  Count priority_limit;   ///< R, which is above every priority.
  const PerNode<Count>&
      multiplicities;  ///< The most messages of one priority that left one of a node's queues.
  Round rounds;        ///< With the wave.
};

/// The whole delivery. The checks make this event from DeliveryEnds and from the links.
struct Delivered {
  const std::vector<NodeId>& centres;  ///< In increasing order.
  const PerNode<Count>& loads;         ///< From the last count.
  const PerNode<Count>& sent;          ///< The messages of the last step.
  const PerNode<Labels>& labels;       ///< By source.
};

/// The graph with the weights of the current scale, as a note of the run.
struct ScaledGraph {
  std::shared_ptr<const check::SolvedGraph> solved;  ///< Null if the weights are not scaled.
};

/// Adds to the bound of a step.
void allow(RunChecker& checker, std::string_view step, Round rounds);
/// The most rounds that a wave adds to a phase.
Round wave_rounds(const RunChecker& checker);
/// Whether snapshots can be taken. If not, it says so for `claim`.
bool can_check(RunChecker& checker, check::Claim claim);
/// The graph with the weights of the current scale, or else with its own.
const check::SolvedGraph& truth_of(const RunChecker& checker);
/// Fails `claim` for the label that `node` holds for `source`.
[[noreturn]] void refuse_label(RunChecker& checker, check::Claim claim, NodeId source, NodeId node,
                               const Label& held, const Label& truth);
/// By node: how far back the last edges from `source` meet it or one of `started`.
std::vector<Hops> hops_from_starts(const check::SolvedGraph& truth, NodeId source,
                                   const std::vector<NodeId>& started);
/// Checks that no label is below the truth, and that those within the search's limit of a start are
/// true; `with_hops` or in their distances.
void check_search(RunChecker& checker, check::Claim claim, const Search& search,
                  const PerNode<Labels>& labels, bool with_hops);

/// Whether a label is the true one, `with_hops` or in its distance alone.
bool agree(const Label& held, const Label& truth, bool with_hops);
/// The most rounds of a broadcast of so many `items`.
Round broadcast_rounds(const RunChecker& checker, Count items);
/// Shows QueuesServed for the priorities that each node's messages had, all below `priority_limit`.
/// Messages of different queues must have different numbers in `priorities`.
void report_priorities(RunChecker& checker, std::string_view part, Count priority_limit,
                       PerNode<std::vector<Count>>& priorities, Round rounds);

/// Subscribes the invariants of the searches, their checks and the draws.
void watch_searches(RunChecker& checker);

}  // namespace congest::rivals
