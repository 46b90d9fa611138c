#include "check/statements/hitting_set.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "check/snapshots/sampling.hpp"

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

constexpr Claim first_z = Claim::own("hitting-z");
constexpr Claim best_y = Claim::own("hitting-y");
constexpr Claim named_nodes = Claim::own("hitting-named");
constexpr Claim share_closed = Claim::own("hitting-share");
constexpr Claim few_steps = Claim::own("hitting-steps");
constexpr Claim few_nodes = Claim::own("hitting-size");
constexpr Claim all_covered = Claim::own("hitting-cover");
constexpr Claim few_rounds = Claim::own("hitting-rounds");

std::vector<NodeId> sorted_union(std::vector<NodeId> nodes, const std::vector<NodeId>& more) {
  nodes.insert(nodes.end(), more.begin(), more.end());
  std::ranges::sort(nodes);
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  return nodes;
}

// The paths that some blockers leave open.
struct Uncovered {
  Uncovered(const Trees& trees, const std::vector<NodeId>& blockers)
      : below(trees.at_or_below(blockers, false)) {
    for (PlaceId id = 0; id < below.size(); ++id) {
      below[id] = below[id] == 0 && trees.ends_path(id) ? 1 : 0;
      if (below[id] != 0) leaves.push_back(id);
    }
    below = trees.subtree_sums(std::move(below));
    for (PlaceId id = 0; id < below.size(); ++id) {
      if (below[id] != 0 && trees.places[id].depth > 0) places.push_back(id);
    }
  }

  ByPlace below;                // The open paths through a place.
  std::vector<PlaceId> leaves;  // Where they end.
  std::vector<PlaceId> places;  // All that they pass, depth first.
};

// By y: the open paths with a node of that label. Each counts at the topmost such node.
std::vector<Count> paths_met(const HittingShape& shape, const Trees& trees, const Uncovered& open,
                             const std::vector<std::uint32_t>& labels) {
  std::vector<Count> met(Count{1} << shape.bits);
  std::vector<PlaceId> counted_before(met.size());
  for (const PlaceId id : open.places) {
    const std::uint32_t y = labels[trees.places[id].node];
    if (id < counted_before[y]) continue;
    counted_before[y] = trees.places[id].end;
    met[y] += open.below[id];
  }
  return met;
}

// On each open path, the node with the label `y` that is nearest to the leaf.
std::vector<NodeId> nearest_to_leaves(const Trees& trees, const Uncovered& open,
                                      const std::vector<std::uint32_t>& labels, Count y) {
  std::vector<NodeId> found;
  std::vector<NodeId> lowest(std::size_t{trees.height} + 1, no_node);  // By depth.
  for (const PlaceId id : open.places) {
    const TreePlace& place = trees.places[id];
    lowest[place.depth] = labels[place.node] == y ? place.node : lowest[place.depth - 1];
    if (trees.ends_path(id) && lowest.back() != no_node) found.push_back(lowest.back());
  }
  return sorted_union(std::move(found), {});
}

void require_same(CheckResults& results, Claim claim, const std::vector<NodeId>& found,
                  const std::vector<NodeId>& due, std::string_view what) {
  const auto [here, there] = std::ranges::mismatch(found, due);
  if (here == found.end() && there == due.end()) return;
  const NodeId held = here == found.end() ? no_node : *here;
  const NodeId truth = there == due.end() ? no_node : *there;
  results.fail(claim, {held, truth},
               fmt::format("entry {} of {} is {}, but should be {}", here - found.begin() + 1, what,
                           results.name(held), results.name(truth)));
}

}  // namespace

HittingShape::HittingShape(Scale network, Count trees, Count height)
    : scale(network), hops(height), pass(trees * height) {
  while ((Count{1} << bits) < height) ++bits;
  blocks = (scale.nodes + (Count{1} << bits) - 1) >> bits;
  field_bits = bits;
  while ((Count{1} << field_bits) < blocks) ++field_bits;
  most_steps = shrinkings_to_one(trees << bits);
}

Count HittingShape::share_of(Count paths, Count times) const {
  __extension__ using Wide = unsigned __int128;
  const Wide below = Wide{2} << (2 * bits);
  const Wide above = (Wide{hops} << (bits + 1)) - (Wide{hops} * (hops - 1));
  return static_cast<Count>(((above * paths * times) + below - 1) / below);
}

Round HittingShape::step_rounds() const {
  const Count batches = 1 + (field_bits / 3);
  return (((2 * batches) + 3) * scale.depth) + (Count{1} << field_bits) + (Count{1} << bits) +
         blocks;
}

void check_hitting_choice(CheckResults& results, const HittingShape& shape, const Trees& trees,
                          const std::vector<NodeId>& given, const HittingHistory& history,
                          const HittingStep& step, const std::vector<NodeId>& named) {
  const Uncovered open(trees, sorted_union(given, history.named));
  results.equal(few_steps, step.open, open.leaves.size(), "the number of open paths");

  const Count least = shape.share_of(step.open, Count{1} << shape.bits);
  std::vector<std::uint32_t> labels;
  std::vector<Count> met;
  Count z = 0;
  for (;; ++z) {
    if (z >> shape.field_bits != 0) results.fail(first_z, {}, "no z reaches the mean");
    labels = offsets_in_block(trees.nodes, shape.bits, shape.field_bits, z);
    met = paths_met(shape, trees, open, labels);
    if (std::accumulate(met.begin(), met.end(), Count{0}) >= least) break;
  }
  results.equal(first_z, step.z, z, "z");
  results.reach(first_z);

  const auto best = std::ranges::max_element(met);
  results.equal(best_y, step.y, best - met.begin(), "y");
  results.equal(best_y, step.covered, *best, "the number of paths covered");
  results.reach(best_y);

  std::vector<NodeId> due = history.named;
  for (const NodeId node : nearest_to_leaves(trees, open, labels, step.y)) due.push_back(node);
  require_same(results, named_nodes, named, due, "the leader's list");
  results.reach(named_nodes);
}

void check_hitting_step(CheckResults& results, const HittingShape& shape, Count number,
                        const HittingStep& step) {
  if (step.open <= shape.blocks) {
    results.fail(few_steps, {},
                 fmt::format("a step begins with {} open paths, where {} may be left", step.open,
                             shape.blocks));
  }
  results.at_least(share_closed, step.covered, shape.share_of(step.open), "paths");
  results.reach(share_closed);
  results.at_most(few_steps, number, shape.most_steps,
                  {.unit = "steps", .trivial_bound = shape.scale.nodes});
  results.reach(few_steps);
  results.at_most(few_rounds, step.rounds, shape.step_rounds(), {.of = "for one step"});
}

void check_hitting_cover(CheckResults& results, const HittingShape& shape, const Trees& trees,
                         const std::vector<NodeId>& given, const HittingHistory& history,
                         const std::vector<NodeId>& blockers) {
  if (const Uncovered missed(trees, blockers); !missed.leaves.empty()) {
    refuse_open_path(results, all_covered, trees, missed.leaves.front());
  }
  const std::vector<NodeId> chosen = sorted_union(given, history.named);
  std::vector<NodeId> leaves;
  for (const PlaceId id : Uncovered(trees, chosen).leaves) leaves.push_back(trees.places[id].node);
  if (leaves.size() > shape.blocks) {
    results.fail(few_steps, {},
                 fmt::format("the steps end with {} open paths, where {} may be left",
                             leaves.size(), shape.blocks));
  }
  require_same(results, all_covered, blockers, sorted_union(chosen, leaves), "the blockers");
  results.reach(all_covered, blockers.empty() ? 0 : 1);
}

Round check_hitting_cost(CheckResults& results, const HittingShape& shape, Count steps, Count added,
                         Round rounds) {
  // With steps ≤ t, these give the worst cases.
  results.at_most(few_nodes, added, (steps + 1) * shape.blocks, "blockers");
  results.reach(few_nodes, added == 0 ? 0 : 1);
  const Round most = (2 * shape.scale.depth) + (steps == 0 ? 0 : shape.pass) +
                     (steps * shape.step_rounds()) + bound::broadcast(shape.scale, added);
  results.at_most(few_rounds, rounds, most);
  results.reach(few_rounds);
  return most;
}

}  // namespace congest::check
