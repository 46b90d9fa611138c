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

// The least t with `excess` · (`kept` / `whole`)^t ≤ 1.
Count most_steps(BigInteger excess, const BigInteger& kept, const BigInteger& whole) {
  Count steps = 0;
  for (BigInteger limit = 1; excess > limit; limit *= whole) {
    excess *= kept;
    ++steps;
  }
  return steps;
}

// The limits of a hitting set each of whose steps leaves at most that share of the paths open.
BlockerLimits limits_keeping(const BigInteger& kept, const BigInteger& whole, Count nodes,
                             Count trees, Count height) {
  const Count depth = nodes - 1;
  const unsigned bits = up_log2(height);
  const unsigned field_bits = std::max(up_log2(nodes), 2 * bits) - bits;
  const Count blocks = ceil_div(nodes, Count{1} << bits);
  const Count steps = most_steps(BigInteger(trees) << bits, kept, whole);
  const Count batches = 1 + (field_bits / 3);
  const BigInteger step = (BigInteger(depth) * ((2 * batches) + 3)) +
                          ((Count{1} << field_bits) + (Count{1} << bits) + blocks);
  const BigInteger size = BigInteger(blocks) * (steps + 1);
  return {size < nodes ? size.convert_to<Count>() : nodes,
          (BigInteger(trees) * height) + (step * steps) + (6 * depth) + size};
}

// Only k = ⌈log₂ h⌉ makes a greater height cheaper, so the least of each k is the best.
std::vector<Count> candidate_heights(Count nodes) {
  std::vector<Count> heights{1};
  for (Count power = 1; power < nodes; power *= 2) heights.push_back(power + 1);
  return heights;
}

// The numbers up to 1,024 with at most four significant bits. Where a greater h would make the
// broadcast cheaper, the pipelined delivery is cheaper still.
std::vector<Count> candidate_broadcast_hops() {
  std::vector<Count> heights;
  for (Count h = 1; h <= 1024; h += std::max<Count>(1, std::bit_floor(h) / 8)) heights.push_back(h);
  return heights;
}

// Steps 1 and 7 alone take so many rounds.
BigInteger search_rounds(Count nodes, Count hops) { return BigInteger(nodes) * ((4 * hops) + 2); }

SevenSteps pipelined_steps(Count nodes, Count hops) {
  return {nodes, hops, hitting_limits(nodes, nodes, hops)};
}

SevenSteps broadcast_steps(Count nodes, Count hops) {
  return {nodes, hops, sharp_hitting_limits(nodes, nodes, hops)};
}

}  // namespace

BlockerLimits hitting_limits(Count nodes, Count trees, Count height) {
  return limits_keeping(5, 8, nodes, trees, height);
}

BlockerLimits sharp_hitting_limits(Count nodes, Count trees, Count height) {
  const BigInteger h = height;
  const BigInteger block = BigInteger(1) << up_log2(height);
  const BigInteger whole = 2 * block * block;
  const BigInteger covered = (2 * h * block) - (h * (h - 1));
  return limits_keeping(whole - covered, whole, nodes, trees, height);
}

Heights pipelined_heights(Count nodes, std::optional<Hops> hops) {
  const std::vector<Count> candidates = candidate_heights(nodes);
  Heights best;
  std::optional<BigInteger> least;
  for (const Count h : hops ? std::vector<Count>{*hops} : candidate_heights(nodes)) {
    if (least && search_rounds(nodes, h) >= *least) break;
    const SevenSteps seven = pipelined_steps(nodes, h);
    for (const Count height : candidates) {
      // The in-trees alone take q(3H + 1) rounds.
      if (least && BigInteger(seven.blockers()) * ((3 * height) + 1) >= *least) break;
      const BigInteger total = seven.total(height, hitting_limits(nodes, seven.blockers(), height));
      if (least && total >= *least) continue;
      least = total;
      best = {h, height};
    }
  }
  return best;
}

Heights broadcast_heights(Count nodes, std::optional<Hops> hops) {
  Heights best;
  std::optional<BigInteger> least;
  for (const Count h : hops ? std::vector<Count>{*hops} : candidate_broadcast_hops()) {
    if (least && search_rounds(nodes, h) >= *least) break;
    const BigInteger total = broadcast_steps(nodes, h).total_with_broadcast();
    if (least && total >= *least) continue;
    least = total;
    best = {h};
  }
  return best;
}

Heights hitting_set_heights(Count nodes, std::optional<Hops> hops) {
  const Heights broadcast = broadcast_heights(nodes, hops);
  const Heights pipelined = pipelined_heights(nodes, hops);
  return worst_case_at(nodes, broadcast).total() < worst_case_at(nodes, pipelined).total()
             ? broadcast
             : pipelined;
}

WorstCase worst_case_at(Count nodes, const Heights& heights) {
  if (!heights.in_trees) return broadcast_steps(nodes, heights.hops).by_step_with_broadcast();
  const SevenSteps seven = pipelined_steps(nodes, heights.hops);
  const Count height = *heights.in_trees;
  return seven.by_step(height, hitting_limits(nodes, seven.blockers(), height));
}

}  // namespace congest
