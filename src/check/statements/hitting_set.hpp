/// @file
/// The invariants of the hitting set, which is ours and not the paper's.
/// proofs-notes/hitting-set.md derives their bounds.
#pragma once

#include <vector>

#include "../../steps/hitting_set/hitting_set.hpp"
#include "../check_results.hpp"
#include "../round_bounds.hpp"
#include "../snapshots/trees.hpp"

namespace congest::check {

/// The numbers that follow from the network and the shape of the trees.
struct HittingShape {
  /// For so many `trees` of that `height`.
  HittingShape(Scale network, Count trees, Count height);

  /// ⌈σ · `paths` · `times`⌉, where σ = h/2^k − h(h − 1)/(2 · 4^k).
  [[nodiscard]] Count share_of(Count paths, Count times = 1) const;
  /// The most rounds of a step.
  [[nodiscard]] Round step_rounds() const;

  Scale scale;              ///< n and D.
  Count hops;               ///< h
  Round pass;               ///< T
  unsigned bits = 0;        ///< k
  unsigned field_bits = 0;  ///< m
  Count blocks = 0;         ///< a
  Count most_steps = 0;     ///< t
};

/// What the checks keep from one step of a hitting set to the next.
struct HittingHistory {
  Count steps = 0;            ///< So far.
  std::vector<NodeId> named;  ///< By them, in order, if the network can be gathered.
};

/// The step takes the first z that is good enough and its best y, and the leader's list, which was
/// that of the `history`, gains just the nodes that the leaves name.
void check_hitting_choice(CheckResults& results, const HittingShape& shape, const Trees& trees,
                          const std::vector<NodeId>& given, const HittingHistory& history,
                          const HittingStep& step, const std::vector<NodeId>& named);

/// Step `number`, from 1, was due, covered its share, and kept within its rounds.
void check_hitting_step(CheckResults& results, const HittingShape& shape, Count number,
                        const HittingStep& step);

/// The `blockers` meet every path. They are those given, those named, and the leaves of at most a
/// paths that were left.
void check_hitting_cover(CheckResults& results, const HittingShape& shape, const Trees& trees,
                         const std::vector<NodeId>& given, const HittingHistory& history,
                         const std::vector<NodeId>& blockers);

/// A hitting set of so many `steps` has `added` few nodes in few `rounds`. Returns their bound.
Round check_hitting_cost(CheckResults& results, const HittingShape& shape, Count steps, Count added,
                         Round rounds);

}  // namespace congest::check
