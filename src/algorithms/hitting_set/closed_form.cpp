/// @file
/// proofs-notes/hitting-set.md derives all of this.

#include "algorithms/hitting_set/closed_form.hpp"

#include <algorithm>
#include <bit>
#include <vector>

#include "algorithms/hitting_set/heights.hpp"

namespace congest {
namespace {

unsigned up_log2(Count value) { return static_cast<unsigned>(std::bit_width(value - 1)); }

// The least t with `excess` · (5/8)^t ≤ 1.
Count most_steps(BigInteger excess) {
  Count steps = 0;
  for (BigInteger limit = 1; excess > limit; limit <<= 3U) {
    excess *= 5U;
    ++steps;
  }
  return steps;
}

// Only k = ⌈log₂ h⌉ makes a greater height cheaper, so the least of each k is the best.
std::vector<Count> candidate_heights(Count nodes) {
  std::vector<Count> heights{1};
  for (Count power = 1; power < nodes; power *= 2) heights.push_back(power + 1);
  return heights;
}

SevenSteps steps_at(Count nodes, Count hops) {
  return {nodes, hops, hitting_limits(nodes, nodes, hops)};
}

}  // namespace

BlockerLimits hitting_limits(Count nodes, Count trees, Count height) {
  const Count depth = nodes - 1;
  const unsigned bits = up_log2(height);
  const unsigned field_bits = std::max(up_log2(nodes), 2 * bits) - bits;
  const Count blocks = ceil_div(nodes, Count{1} << bits);
  const Count steps = most_steps(BigInteger(trees) << bits);
  const Count batches = 1 + (field_bits / 3);
  const BigInteger step = (BigInteger(depth) * ((2 * batches) + 3)) +
                          ((Count{1} << field_bits) + (Count{1} << bits) + blocks);
  const BigInteger size = BigInteger(blocks) * (steps + 1);
  return {size < nodes ? size.convert_to<Count>() : nodes,
          (BigInteger(trees) * height) + (step * steps) + (6 * depth) + size};
}

Heights hitting_set_heights(Count nodes, std::optional<Hops> hops) {
  const std::vector<Count> candidates = candidate_heights(nodes);
  Heights best;
  std::optional<BigInteger> least;
  for (const Count h : hops ? std::vector<Count>{*hops} : candidates) {
    // Steps 1 and 7 alone take n(4h + 2) rounds, and the in-trees q(3H + 1).
    if (least && BigInteger(nodes) * ((4 * h) + 2) >= *least) break;
    const SevenSteps seven = steps_at(nodes, h);
    for (const Count height : candidates) {
      if (least && BigInteger(seven.blockers()) * ((3 * height) + 1) >= *least) break;
      const BigInteger total = seven.total(height, hitting_limits(nodes, seven.blockers(), height));
      if (least && total >= *least) continue;
      least = total;
      best = {h, height};
    }
  }
  return best;
}

WorstCase hitting_set_worst_case(std::uint64_t nodes, const Options& options) {
  const auto [hops, height] = hitting_set_heights(nodes, options.hops);
  const SevenSteps seven = steps_at(nodes, hops);
  return seven.by_step(height, hitting_limits(nodes, seven.blockers(), height));
}

}  // namespace congest
