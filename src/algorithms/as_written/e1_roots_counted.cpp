/// @file
/// Algorithm 2 where a path is all h + 1 nodes from a root to a leaf, as in Definition 2.2. A root
/// scores for its own paths, and a blocker takes its own tree away. Each selection step takes the
/// best single node. The listing would take a set instead only with more than 1,872 nodes in V_i,
/// and a set would not mend the fault.

#include <algorithm>
#include <optional>

#include "algorithms/as_written/as_written.hpp"
#include "graph/big_integer.hpp"
#include "primitives/tree_passes.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/blocker/thresholds.hpp"

namespace congest {
namespace {

// Algorithm 4, where the root's own mark counts too.
struct CountMarksFromRoot {
  static bool starts(const Place& place, std::size_t index, const PlaceValues& covered,
                     const auto&...) {
    return covered[index] == 0 && place.depth == 0;
  }

  static std::optional<std::uint32_t> visit(const Place&, std::size_t index, std::uint32_t above,
                                            const PlaceValues& covered, bool marked,
                                            PlaceValues& counts) {
    if (covered[index] != 0) return std::nullopt;
    return counts[index] = above + (marked ? 1 : 0);
  }
};

// Each node's number of paths that end in `leaves`, those of its own tree included.
PerNode<Count> scores_with_roots(Network& network, const Forest& forest,
                                 PerNode<PlaceValues> leaves) {
  sum_up(network, forest, leaves);
  return sum_of_places(network, leaves);
}

Count greatest_at_leaves(NodeView, const Memberships& trees, Hops height,
                         const PlaceValues& counts) {
  Count most = 0;
  for (std::size_t index = 0; index < counts.size(); ++index) {
    if (trees.places[index].depth == height) most = std::max<Count>(most, counts[index]);
  }
  return most;
}

std::vector<NodeId> cover_with_roots_counted(Run& run, const Forest& forest) {
  Network& network = run.network;
  const auto least_near = [thresholds = Thresholds(run.options)](Count top) {
    return thresholds.least_of_level(thresholds.level_of(top));
  };
  auto covered = at_every_place(network, forest, 0);
  std::vector<NodeId> blockers;
  while (true) {
    const auto scores = scores_with_roots(network, forest, open_leaves(network, forest, covered));
    const Count top_score = *maximum_of_all(network, run.tree, scores);
    if (top_score == 0) return blockers;
    const auto is_heavy = [](NodeView, Count score, Count least) { return score >= least; };
    const auto heavy = network.locally(is_heavy, scores, least_near(top_score));

    auto heavy_counts = at_every_place(network, forest, 0);
    pass_down<CountMarksFromRoot>(network, forest, covered, heavy, heavy_counts);
    const Count most_heavy = *maximum_of_all(
        network, run.tree,
        network.locally(local<greatest_at_leaves>, forest.nodes, forest.height, heavy_counts));
    const auto phase_scores = scores_with_roots(
        network, forest, leaves_with(network, forest, heavy_counts, least_near(most_heavy)));

    const NodeId best = greatest(*broadcast_counts(network, run.tree, phase_scores, heavy)).node;
    blockers.insert(std::ranges::upper_bound(blockers, best), best);
    remove_subtrees(network, forest, mark_members(network, {best}), MarkedRoot::loses_its_tree,
                    covered);
  }
}

// Each step adds a node. It has four passes, two maxima and one broadcast of at most n items, and
// one pass and one maximum show that no path is left.
BlockerBound bound_with_roots_counted(const Sizes& sizes) {
  const BigInteger n = sizes.nodes;
  const BigInteger pass = BigInteger(sizes.roots) * sizes.height;
  const BigInteger step = (4 * pass) + (8 * (n - 1)) + n;
  return {sizes.nodes, to_weight((n * step) + pass + (2 * (n - 1)))};
}

}  // namespace

BlockerPart blockers_with_roots_counted() {
  return {cover_with_roots_counted, bound_with_roots_counted};
}

}  // namespace congest
