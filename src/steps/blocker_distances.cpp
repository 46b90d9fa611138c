#include "steps/blocker_distances.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "primitives/bellman_ford.hpp"
#include "primitives/broadcast.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

std::vector<BlockerArc> own_arcs(NodeView node, const std::vector<NodeId>& blockers,
                                 const std::vector<Label>& nearby) {
  std::vector<BlockerArc> arcs;
  const auto self = std::ranges::lower_bound(blockers, node.id());
  if (self == blockers.end() || *self != node.id()) return arcs;
  const auto from = static_cast<std::uint32_t>(self - blockers.begin());
  for (std::uint32_t to = 0; to < blockers.size(); ++to) {
    if (to != from && nearby[to].finite()) arcs.push_back({from, to, nearby[to]});
  }
  return arcs;
}

// One node's own search of the graph on the blockers, which it has heard in full.
std::vector<Label> closure(NodeView, std::vector<Label> labels,
                           const std::vector<BlockerArc>& arcs) {
  using Candidate = std::pair<Label, std::uint32_t>;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> nearest;
  for (std::uint32_t blocker = 0; blocker < labels.size(); ++blocker) {
    if (labels[blocker].finite()) nearest.emplace(labels[blocker], blocker);
  }
  while (!nearest.empty()) {
    const auto [label, from] = nearest.top();
    nearest.pop();
    if (label != labels[from]) continue;
    for (const BlockerArc& arc : std::ranges::equal_range(arcs, from, {}, &BlockerArc::from)) {
      if (relax(labels[arc.to], label, arc.label)) nearest.emplace(labels[arc.to], arc.to);
    }
  }
  return labels;
}

}  // namespace

PerNode<std::vector<Label>> search_toward_blockers(Run& run, const std::vector<NodeId>& blockers,
                                                   Hops hops) {
  run.network.begin_step(steps::toward);
  return search_from_each(run.network, blockers, Direction::in, hops);
}

Common<std::vector<BlockerArc>> broadcast_blocker_distances(
    Run& run, const std::vector<NodeId>& blockers, const PerNode<std::vector<Label>>& nearby) {
  run.network.begin_step(steps::between);
  const auto arcs = run.network.locally(local<own_arcs>, blockers, nearby);
  const SourceScope scope(run.network, blockers);
  return broadcast(run.network, run.tree, arcs).map([](std::vector<BlockerArc> all) {
    std::ranges::stable_sort(all, {}, &BlockerArc::from);
    return all;
  });
}

PerNode<std::vector<Label>> close_over_blockers(Run& run, const std::vector<NodeId>& blockers,
                                                const PerNode<std::vector<Label>>& nearby,
                                                const Common<std::vector<BlockerArc>>& between) {
  auto labels = run.network.locally(local<closure>, nearby, between);
  run.observer.show(BlockerDistancesKnown{blockers, labels});
  return labels;
}

}  // namespace congest
