// Erratum E1 as the paper has it, for its test and for the tour.
#pragma once

#include <algorithm>
#include <ranges>
#include <vector>

#include "congest/inspection.hpp"
#include "steps/blocker/blocker_set.hpp"
#include "steps/blocker/thresholds.hpp"
#include "steps/blocker_distances.hpp"
#include "steps/delivery/delivery.hpp"
#include "steps/extension.hpp"

namespace congest::test {

// Algorithm 2 on the unit path, with the root on each of its paths. At this size a single node
// is always enough.
inline std::vector<NodeId> blockers_with_roots_counted(NodeId size, Hops hops) {
  using Path = std::vector<NodeId>;
  std::vector<Path> paths(size - hops);
  for (NodeId root = 0; root < paths.size(); ++root) {
    for (NodeId node = root; node <= root + hops; ++node) paths[root].push_back(node);
  }
  const auto scores_in = [&](const std::vector<Path>& some) {
    std::vector<Count> scores(size);
    for (const Path& path : some) {
      for (const NodeId node : path) ++scores[node];
    }
    return scores;
  };
  std::vector<NodeId> blockers;
  while (!paths.empty()) {
    const auto scores = scores_in(paths);
    const Count least_score =
        Thresholds().least_of_level(Thresholds().level_of(std::ranges::max(scores)));
    const auto heavy = [&](NodeId node) { return scores[node] >= least_score; };
    const auto heavy_on = [&](const Path& path) -> Count {
      return std::ranges::count_if(path, heavy);
    };
    const Level phase = Thresholds().level_of(heavy_on(std::ranges::max(paths, {}, heavy_on)));
    auto phase_paths = paths;
    std::erase_if(phase_paths,
                  [&](const Path& p) { return heavy_on(p) < Thresholds().least_of_level(phase); });
    const auto phase_scores = scores_in(phase_paths);
    const NodeId best = std::ranges::max(std::views::iota(NodeId{0}, size), {}, [&](NodeId node) {
      return heavy(node) ? phase_scores[node] : 0;
    });
    blockers.push_back(best);
    std::erase_if(paths, [&](const Path& path) { return std::ranges::count(path, best) > 0; });
  }
  std::ranges::sort(blockers);
  return blockers;
}

// Steps 3 to 7 with the given blockers. The routes are by target, then source.
inline std::vector<std::vector<Route>> routes_with(const Graph& graph,
                                                   const std::vector<NodeId>& blockers, Hops hops) {
  Network network(graph);
  const Options options;
  const Observer unwatched;
  Run run(network, options, unwatched);
  const auto nearby = search_toward_blockers(run, blockers, hops);
  const auto between = broadcast_blocker_distances(run, blockers, nearby);
  const auto at_sources = close_over_blockers(run, blockers, nearby, between);
  const auto delivery =
      deliver_to_blockers(run, blockers, at_sources, in_tree_height(network.size()), find_blockers);
  return Inspector::take(network, extend(run, delivery.labels, hops));
}

}  // namespace congest::test
