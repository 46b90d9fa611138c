#include "steps/delivery/relay.hpp"

#include <algorithm>

#include "primitives/bellman_ford.hpp"
#include "primitives/broadcast.hpp"

namespace congest {
namespace {

std::vector<PathToRelay> own_paths(NodeView node, const std::vector<Label>& to_relays) {
  std::vector<PathToRelay> paths;
  for (std::uint32_t relay = 0; relay < to_relays.size(); ++relay) {
    if (to_relays[relay].finite()) paths.push_back({node.id(), relay, to_relays[relay]});
  }
  return paths;
}

void join_at_relays(NodeView, std::vector<Label>& labels, const std::vector<PathToRelay>& paths,
                    const std::vector<Label>& from_relays) {
  if (labels.empty()) return;
  for (const PathToRelay& path : paths) {
    relax(labels[path.source], path.label, from_relays[path.relay]);
  }
}

}  // namespace

PerNode<std::vector<Label>> no_labels_yet(const Network& network,
                                          const std::vector<NodeId>& blockers) {
  return network.locally(
      [](NodeView node, bool is_blocker) {
        std::vector<Label> labels(is_blocker ? node.network_size() : 0);
        if (is_blocker) labels[node.id()] = Label::zero();
        return labels;
      },
      mark_members(network, blockers));
}

PerNode<std::vector<Label>> search_in_turn(Run& run, const std::vector<NodeId>& roots,
                                           Direction direction) {
  return search_from_each(run.network, roots, direction, run.network.size() - 1);
}

PerNode<std::vector<Label>> relay_to_blockers(Run& run, const std::vector<NodeId>& relays,
                                              const std::vector<NodeId>& blockers,
                                              FullSearch search) {
  auto labels = no_labels_yet(run.network, blockers);
  if (relays.empty()) return labels;
  // @line{8, 3} @line{9, 2}: full searches towards each relay r and from it give each node x its
  // δ(x, r) and δ(r, x).
  const auto paths = run.network.locally(local<own_paths>, search(run, relays, Direction::in));
  const auto from_relays = search(run, relays, Direction::out);
  const SourceScope scope(run.network, relays);
  join_through_relays(run, paths, from_relays, labels);
  return labels;
}

void join_through_relays(Run& run, const PerNode<std::vector<PathToRelay>>& paths,
                         const PerNode<std::vector<Label>>& from_relays,
                         PerNode<std::vector<Label>>& labels) {
  // @line{8, 4} @line{9, 3}: each source x broadcasts its δ(x, r). All go in one pipelined
  // broadcast, and not in sequence (erratum E6).
  const auto to_relays = broadcast(run.network, run.tree, paths);
  // @line{8, 5} @line{9, 4}: each blocker c takes the least δ(x, r) + δ(r, c) for each source x.
  run.network.locally(local<join_at_relays>, labels, to_relays, from_relays);
}

void keep_better(const Network& network, PerNode<std::vector<Label>>& labels,
                 const PerNode<std::vector<Label>>& other) {
  network.locally(
      [](NodeView, std::vector<Label>& own, const std::vector<Label>& offered) {
        for (std::size_t x = 0; x < own.size(); ++x) own[x] = std::min(own[x], offered[x]);
      },
      labels, other);
}

}  // namespace congest
