/// @file
/// What the rivals' invariants share. proofs-notes/rivals.md derives them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "events.hpp"

namespace congest {
class RunChecker;
namespace check {
class Claim;
class SolvedGraph;
}  // namespace check
}  // namespace congest

namespace congest::rivals {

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
/// By node: how far back the last edges from `source` meet it or one of `seeded`.
std::vector<Hops> hops_from_seeds(const check::SolvedGraph& truth, NodeId source,
                                  const std::vector<NodeId>& seeded);
/// Checks that no label is below the truth, and that those within the search's limit of a seed are
/// true; `with_hops` or in their distances.
void check_search(RunChecker& checker, check::Claim claim, const Search& search,
                  const PerNode<Labels>& labels, bool with_hops);

/// Subscribes the invariants of the steps that use levels or centres.
void watch_samples(RunChecker& checker);
/// Subscribes the invariants of the lists and their blockers.
void watch_lists(RunChecker& checker);

}  // namespace congest::rivals
