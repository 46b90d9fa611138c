#include "algorithms/paper/closed_form.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <string>
#include <utility>

#include "algorithms/as_written/as_written.hpp"
#include "algorithms/paper/paper.hpp"
#include "graph/integer_roots.hpp"
#include "steps/blocker/thresholds.hpp"
#include "steps/names.hpp"

namespace congest {

BigInteger staged_rounds(Count nodes, Count blockers) {
  const BigInteger limit = sqrt(BigInteger(nodes) * nodes * blockers);
  BigInteger rounds;
  for (unsigned stage = 0; (nodes >> stage) != 0; ++stage) {
    rounds += std::min(BigInteger(blockers), limit >> stage) << stage;
  }
  return rounds;
}

// It is at most ⌈n^(1/3)⌉².
Count ceil_cbrt_of_square(Count nodes) {
  const BigInteger square = BigInteger(nodes) * nodes;
  const Count most = ceil_cbrt(nodes) * ceil_cbrt(nodes);
  Count below = 0;
  for (Count bit = std::bit_floor(most); bit != 0; bit >>= 1U) {
    if (pow(BigInteger(below + bit), 3) < square) below += bit;
  }
  return below + 1;
}

BlockerLimits greedy_limits(const Thresholds& thresholds, Count nodes, Count trees, Count height,
                            Count per_path) {
  const BigInteger n = nodes;
  const BigInteger pass = BigInteger(trees) * height;
  const BigInteger paths = n * trees;
  const Level stages = thresholds.level_of(to_weight(paths));
  const Level phases = thresholds.level_of(height);
  const BigInteger size =
      std::min(n, to_big_integer(thresholds.most_blockers(per_path, stages)));  // Lemma 3.10
  const BigInteger halving = thresholds.steps_per_halving();
  const BigInteger selections =
      std::min(size, halving * stages * phases * (msb(paths) + 1));  // Lemma 3.9
  const BigInteger points = std::max(BigInteger(std::bit_ceil(nodes)),
                                     BigInteger(1) << (2 * thresholds.sampling_bits(phases)));
  const BigInteger selection = (6 * pass) + (22 * (n - 1)) + (4 * n) + (2 * points);
  return {size.convert_to<Count>(), (selections * selection) + pass + (2 * (n - 1))};
}

Count big_level_of(const BigInteger& value) { return Thresholds().level_of(to_weight(value)); }

namespace {

WorstCase worst_case_of(const auto& steps, std::string parameters) {
  WorstCase worst{.parameters = std::move(parameters)};
  for (const auto& [name, rounds] : steps) worst.steps.push_back({name, to_weight(rounds)});
  return worst;
}

BigInteger sum_of_rounds(const auto& steps) {
  BigInteger sum;
  for (const auto& [name, rounds] : steps) sum += rounds;
  return sum;
}

}  // namespace

SevenSteps::SevenSteps(Count nodes, Count hops, BlockerLimits first)
    : nodes_(nodes),
      hops_(hops),
      first_(std::move(first)),
      bottlenecks_(floor_sqrt(first_.size)),
      frames_(staged_rounds(nodes, first_.size)) {}

// With n ≤ 10^18 and heights of at most n + 1, no bracket in the next three passes 64 bits.
SevenSteps::Steps SevenSteps::around(const Steps& delivery) const {
  const BigInteger n = nodes_;
  const BigInteger q = first_.size;
  const Count depth = nodes_ - 1;
  Steps all;
  all.emplace_back(steps::leader_tree, leader_tree_rounds(nodes_));
  all.emplace_back(steps::trees, n * ((3 * hops_) + 1));
  all.emplace_back(steps::blockers, first_.rounds);
  all.emplace_back(steps::toward, q * hops_);
  all.emplace_back(steps::between, (q * (first_.size - 1)) + (4 * depth));
  all.insert(all.end(), delivery.begin(), delivery.end());
  all.emplace_back(steps::extension, n * hops_);
  all.emplace_back(steps::last_edges, n);
  return all;
}

SevenSteps::Steps SevenSteps::pipelined_step_6(Count height, const BlockerLimits& second) const {
  const Count n = nodes_;
  const Count depth = n - 1;
  const BigInteger q = first_.size;
  const BigInteger b = bottlenecks_;
  const BigInteger pass = q * height;
  const Count cut = (4 * depth) + n + (2 * (first_.size + height));
  const Count relay = (3 * n) - 2;
  Steps all;
  all.emplace_back(steps::in_trees, q * ((3 * height) + 1));
  all.emplace_back(steps::second_blockers, second.rounds);
  all.emplace_back(steps::far_pairs, (BigInteger(second.size) * relay) + (4 * depth));
  all.emplace_back(steps::bottlenecks, pass + ((4 * depth) + n) + (b * cut));
  all.emplace_back(steps::bypass, (b * relay) + (4 * depth) + pass);
  all.emplace_back(steps::round_robin, frames_);
  return all;
}

SevenSteps::Steps SevenSteps::broadcast_step_6() const {
  return {{steps::broadcast, broadcast_delivery_rounds(nodes_, first_.size)}};
}

WorstCase SevenSteps::by_step(Count height, const BlockerLimits& second) const {
  return worst_case_of(around(pipelined_step_6(height, second)),
                       fmt::format("h = {}, H = {}", hops_, height));
}

BigInteger SevenSteps::total(Count height, const BlockerLimits& second) const {
  return sum_of_rounds(around(pipelined_step_6(height, second)));
}

std::vector<StepLimit> SevenSteps::step_6(Count height, const BlockerLimits& second) const {
  return worst_case_of(pipelined_step_6(height, second), "").steps;
}

WorstCase SevenSteps::by_step_with_broadcast() const {
  return worst_case_of(around(broadcast_step_6()), fmt::format("h = {}", hops_));
}

BigInteger SevenSteps::total_with_broadcast() const {
  return sum_of_rounds(around(broadcast_step_6()));
}

std::vector<StepLimit> pipeline_limits(Count nodes, Count blockers, Count height,
                                       const BlockerLimits& second) {
  return SevenSteps(nodes, 1, {blockers}).step_6(height, second);  // Step 6 does not read h.
}

BigInteger broadcast_delivery_rounds(Count nodes, Count blockers) {
  return (BigInteger(nodes) * blockers) + (4 * (nodes - 1));
}

WorstCase paper_worst_case(std::uint64_t nodes, const Options& options) {
  if (options.as_written != AsWritten::none) return as_written_worst_case(nodes, options);
  const Count root = ceil_cbrt(nodes);
  const Count hops = options.hops ? *options.hops : root;
  const Count height = ceil_cbrt_of_square(nodes);
  const Count per_path = options.hops ? ceil_div(nodes, hops) : height;
  const Thresholds thresholds(options);
  const SevenSteps seven(nodes, hops, greedy_limits(thresholds, nodes, nodes, hops, per_path));
  return seven.by_step(height, greedy_limits(thresholds, nodes, seven.blockers(), height, root));
}

}  // namespace congest
