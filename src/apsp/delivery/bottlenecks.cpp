#include "apsp/delivery/bottlenecks.hpp"

#include <algorithm>
#include <utility>

#include "apsp/blocker/paths.hpp"
#include "apsp/delivery/count_updates.hpp"
#include "apsp/delivery/frames.hpp"
#include "primitives/tree_passes.hpp"

namespace congest {
namespace {

/// @implements{Algorithm 14} @establishes{A.18}
PerNode<PlaceValues> count_subtrees(Run& run, const Forest& in_trees) {
  const Stopwatch watch(run.network);
  auto counts = at_every_place(run.network, in_trees, 1);
  sum_up(run.network, in_trees, counts);
  run.observer.on_counts({in_trees, counts, watch.total()});
  return counts;
}

}  // namespace

/// @implements{Algorithm 13} @establishes{A.15} @establishes{A.16} @establishes{A.17}
Bottlenecks find_bottlenecks(Run& run, const Forest& in_trees) {
  Network& network = run.network;
  Stopwatch watch(network);
  const Count limit = load_limit(network.size(), in_trees.roots.size());
  Bottlenecks found{{}, count_subtrees(run, in_trees)};
  watch.lap();

  for (;;) {
    const NodeCount busiest = greatest(*broadcast_counts(
        network, run.tree, sum_of_places(network, found.counts), network.per_node(true)));
    if (busiest.count <= limit) break;
    found.nodes.push_back(busiest.node);
    subtract_from_ancestors(network, in_trees, busiest.node, found.counts);
    clear_descendants(network, in_trees, busiest.node, found.counts);
    run.observer.on_cut({in_trees, found.nodes, found.counts, watch.lap()});
  }

  std::ranges::sort(found.nodes);
  run.observer.on_bottlenecks({in_trees, found.nodes, found.counts, watch.total()});
  return found;
}

}  // namespace congest
