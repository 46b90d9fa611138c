#include "algorithms/paper/parts.hpp"

#include <utility>

#include "algorithms/hitting_set/closed_form.hpp"
#include "algorithms/paper/paper.hpp"
#include "graph/integer_roots.hpp"
#include "steps/contracts.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/broadcast_delivery.hpp"
#include "steps/extension.hpp"
#include "steps/hitting_set/hitting_set.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

// An upper bound on n / height. At the paper's two heights it never falls as n grows.
Count nodes_per_path(const Sizes& sizes) {
  const Count root = ceil_cbrt(sizes.nodes);
  const Count squared = ceil_cbrt_of_square(sizes.nodes);
  if (sizes.height == squared) return root;
  if (sizes.height == root && !sizes.options.hops) return squared;
  return ceil_div(sizes.nodes, sizes.height);
}

BlockerBound bound_of(const BlockerLimits& limits) {
  return {limits.size, to_weight(limits.rounds)};
}

}  // namespace

TreesPart consistent_trees() {
  return {build_csssp,
          [](const Sizes& sizes) { return product(sizes.roots, (3 * sizes.height) + 1); }};
}

BlockerPart paper_blockers() {
  return {find_blockers, [](const Sizes& sizes) {
            return bound_of(greedy_limits(Thresholds(sizes.options), sizes.nodes, sizes.roots,
                                          sizes.height, nodes_per_path(sizes)));
          }};
}

BlockerPart hitting_set_blockers() {
  return {find_hitting_set, [](const Sizes& sizes) {
            return bound_of(hitting_limits(sizes.nodes, sizes.roots, sizes.height));
          }};
}

Hops height_by(const HeightRule& rule, Count nodes) {
  const Count height = rule(nodes);
  detail::require(height >= 1 && height <= 1'000'000, "a height must be from 1 to 1,000,000");
  return static_cast<Hops>(height);
}

DeliveryPart pipeline_of(const BlockerPart& second_blockers, const HeightRule& height,
                         Forwarding forward) {
  const auto deliver = [=](Run& run, const std::vector<NodeId>& blockers,
                           const PerNode<std::vector<Label>>& at_sources) {
    return deliver_to_blockers(run, blockers, at_sources, height_by(height, run.network.size()),
                               second_blockers.find, forward);
  };
  const auto bound = [=](const Sizes& sizes) {
    const Count in_trees = height(sizes.nodes);
    const auto [size, rounds] =
        second_blockers.bound({sizes.nodes, sizes.roots, in_trees, sizes.options});
    return pipeline_limits(sizes.nodes, sizes.roots, in_trees,
                           {std::min(size, sizes.nodes), to_big_integer(rounds)});
  };
  return {deliver, bound};
}

DeliveryPart pipelined_delivery(BlockerPart second_blockers, HeightRule height) {
  return pipeline_of(under_contract(std::move(second_blockers)),
                     height ? std::move(height) : ceil_cbrt_of_square);
}

DeliveryPart broadcast_delivery() {
  return {broadcast_to_blockers, [](const Sizes& sizes) {
            return std::vector<StepLimit>{
                {steps::broadcast, to_weight(broadcast_delivery_rounds(sizes.nodes, sizes.roots))}};
          }};
}

ExtensionPart bellman_ford_extension() {
  return {extend, [](const Sizes& sizes) {
            return std::vector<StepLimit>{{steps::extension, product(sizes.roots, sizes.height)},
                                          {steps::last_edges, sizes.roots}};
          }};
}

WorstCase sum_of_parts(const Parts& parts, const Sizes& sizes, std::optional<Count> blockers) {
  const auto& [n, sources, hops, options] = sizes;
  const BlockerBound step_2 = parts.blockers.bound(sizes);
  const Count q = blockers.value_or(std::min(step_2.size, n));
  WorstCase worst{{{steps::leader_tree, leader_tree_rounds(n)},
                   {steps::trees, parts.trees.bound(sizes)},
                   {steps::blockers, step_2.rounds}},
                  "h = " + std::to_string(hops)};
  const auto append = [&worst](const std::vector<StepLimit>& steps) {
    worst.steps.insert(worst.steps.end(), steps.begin(), steps.end());
  };
  if (q > 0) {
    append(
        {{steps::toward, product(q, hops)}, {steps::between, product(q, q - 1) + (4 * (n - 1))}});
    append(parts.delivery.bound({n, q, 0, options}));
  }
  append(parts.extension.bound(sizes));
  return worst;
}

}  // namespace congest
