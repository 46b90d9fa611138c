/// @file
/// The bounds of `tuned`, which proofs-notes/tuned.md derives.

#include "algorithms/tuned/bounds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <vector>

#include "algorithms/hitting_set/closed_form.hpp"
#include "algorithms/tuned/tuned.hpp"
#include "apsp/run.hpp"
#include "check/round_bounds.hpp"
#include "graph/integer_roots.hpp"
#include "steps/names.hpp"

namespace congest::tuned {
namespace {

// What the rounds depend on, as one run found it or at its worst.
struct Extent {
  Scale scale;
  Count hops = 0;
  Count height = 0;
  BlockerLimits first;  // Its rounds are those after a hand-over.
  BlockerLimits second;
  Count bottlenecks = 0;
  BigInteger frames;
};

// What the termination wave adds to the last round in which data is sent.
Round wave(Scale scale) { return (2 * scale.depth) + 15; }

std::vector<StepLimit> limits_of(const Extent& extent) {
  const auto& [scale, h, height, first, second, cuts, frames] = extent;
  const BigInteger n = scale.nodes;
  const BigInteger depth = scale.depth;
  const BigInteger q = first.size;
  const BigInteger w = wave(scale);
  const auto relay = [&](Count relays) -> BigInteger {
    return relays == 0 ? BigInteger(0) : (3 * n * relays) + (4 * depth) + (2 * w);
  };

  std::vector<StepLimit> limits;
  const auto add = [&](std::string_view step, const BigInteger& rounds) {
    limits.push_back({step, to_weight(rounds)});
  };
  add(steps::leader_tree, (3 * depth) + 2);
  add(steps::trees, (n * ((3 * h) + 1)) + (2 * w));
  add(steps::blockers, greedy_rounds(scale, scale.nodes, h) + (4 * depth) + q + first.rounds);
  if (q > 0) {
    add(steps::toward, (q * h) + w);
    add(steps::between, (q * (q - 1)) + (4 * depth));
    add(steps::in_trees, (q * ((3 * height) + 1)) + (2 * w));
    add(steps::second_blockers,
        greedy_rounds(scale, first.size, height) + (4 * depth) + second.size + second.rounds);
    add(steps::far_pairs, relay(second.size));
    add(steps::bottlenecks,
        (q * height) + w + (2 * depth * (cuts + 1)) + (2 * (q + height) * cuts));
    add(steps::bypass, relay(cuts));
    add(steps::round_robin, frames + w);
  }
  add(steps::extension, (n * (h + 1)) + w);
  return limits;
}

// The hitting set's own limits fall where the height passes a power of two. Those for `per_path`
// full blocks are no less, and never fall as n grows.
BlockerLimits blocker_limits(Count nodes, Count roots, Count height, Count per_path) {
  const BlockerLimits hitting = hitting_limits(per_path * std::bit_ceil(height), roots, height);
  const BigInteger size = greedy_size(nodes, roots, per_path) + hitting.size;
  return {size < nodes ? size.convert_to<Count>() : nodes, hitting.rounds};
}

}  // namespace

BigInteger greedy_budget(Scale scale, Count roots, Count height) {
  return (BigInteger(roots) * height) + (8 * scale.nodes);
}

BigInteger greedy_rounds(Scale scale, Count roots, Count height) {
  return greedy_budget(scale, roots, height) + (BigInteger(roots + 1) * height) + wave(scale);
}

BigInteger greedy_size(Count nodes, Count roots, Count per_path) {
  return BigInteger(per_path) * (12 + big_level_of(BigInteger(nodes) * roots)) / 12;
}

std::vector<StepBound> step_bounds(const RunSummary& run) {
  const Count n = run.scale.nodes;
  const Count q = run.landmarks.blockers.size();
  std::vector<StepBound> bounds;
  for (const auto& [step, rounds] :
       limits_of({run.scale,
                  check::bound::due_hops(run),
                  check::cube_root_above(n * n),
                  {q, run.blocker_allowance},
                  {run.landmarks.second_blockers.size(), run.second_blocker_allowance},
                  run.landmarks.bottlenecks.size(),
                  check::bound::frame_ends(n, q, run.schedule).back()})) {
    bounds.push_back({step, rounds.word()});
  }
  return bounds;
}

WorstCase closed_form(std::uint64_t nodes, const Options& options) {
  const Count root = ceil_cbrt(nodes);
  const Count hops = options.hops ? *options.hops : root;
  const Count height = ceil_cbrt_of_square(nodes);
  const BlockerLimits first =
      blocker_limits(nodes, nodes, hops, options.hops ? ceil_div(nodes, hops) : height);
  const Count q = first.size;
  return {limits_of({{nodes, nodes - 1},
                     hops,
                     height,
                     first,
                     blocker_limits(nodes, q, height, root),
                     floor_sqrt(q),
                     staged_rounds(nodes, q)}),
          fmt::format("h = {}, H = {}", hops, height)};
}

}  // namespace congest::tuned
