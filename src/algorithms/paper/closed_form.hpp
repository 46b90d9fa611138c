/// @file
/// The worst case of Algorithm 1 in n alone, whichever way its blocker sets are found.
/// proofs-notes/closed-forms.md derives it. Include this from sources only: it brings in Boost.
#pragma once

#include <cassert>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "../../apsp/worst_case.hpp"
#include "../../congest/model.hpp"
#include "../../graph/big_integer.hpp"
#include "../../steps/blocker/thresholds.hpp"

namespace congest {

/// The worst case of a way to find a blocker set.
struct BlockerLimits {
  Count size = 0;     ///< The most nodes that it takes; at most n.
  BigInteger rounds;  ///< The most rounds that it needs.
};

/// ⌈`value` / `divisor`⌉ @pre Both are positive.
constexpr Count ceil_div(Count value, Count divisor) {
  assert(value > 0 && divisor > 0);
  return ((value - 1) / divisor) + 1;
}

/// ⌈n^(2/3)⌉, for any number of `nodes`.
Count ceil_cbrt_of_square(Count nodes);

/// The length of Algorithm 10, which Algorithm 9 does not exceed.
BigInteger staged_rounds(Count nodes, Count blockers);

/// L(`value`) for ε = 1/12, with which the bounds of a plain greedy cover estimate a logarithm.
Count big_level_of(const BigInteger& value);

/// Algorithm 2′ on so many `trees`. `per_path` is at least n / `height`, and never falls with n.
BlockerLimits greedy_limits(const Thresholds& thresholds, Count nodes, Count trees, Count height,
                            Count per_path);

/// The steps of Algorithms 8 and 9, with in-trees of that `height` and those limits for Q′.
std::vector<StepLimit> pipeline_limits(Count nodes, Count blockers, Count height,
                                       const BlockerLimits& second);

/// The most rounds of the broadcast delivery.
BigInteger broadcast_delivery_rounds(Count nodes, Count blockers);

/// The most rounds of the seven steps, once n, h and the limits for Q are fixed.
class SevenSteps {
 public:
  /// Works out what does not depend on the delivery.
  SevenSteps(Count nodes, Count hops, BlockerLimits first);

  /// q, the most blockers.
  [[nodiscard]] Count blockers() const { return first_.size; }
  /// By step, with the paper's delivery over in-trees of that `height`, and those limits for Q′.
  [[nodiscard]] WorstCase by_step(Count height, const BlockerLimits& second) const;
  /// The sum of by_step().
  [[nodiscard]] BigInteger total(Count height, const BlockerLimits& second) const;
  /// The rows of by_step() that belong to the delivery.
  [[nodiscard]] std::vector<StepLimit> step_6(Count height, const BlockerLimits& second) const;
  /// By step, with the broadcast delivery.
  [[nodiscard]] WorstCase by_step_with_broadcast() const;
  /// The sum of by_step_with_broadcast().
  [[nodiscard]] BigInteger total_with_broadcast() const;

 private:
  using Steps = std::vector<std::pair<std::string_view, BigInteger>>;
  [[nodiscard]] Steps around(const Steps& delivery) const;
  [[nodiscard]] Steps pipelined_step_6(Count height, const BlockerLimits& second) const;
  [[nodiscard]] Steps broadcast_step_6() const;

  Count nodes_;
  Count hops_;
  BlockerLimits first_;
  Count bottlenecks_;
  BigInteger frames_;
};

}  // namespace congest
