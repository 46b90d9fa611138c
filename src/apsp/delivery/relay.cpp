#include "apsp/delivery/relay.hpp"

#include <algorithm>

#include "primitives/bellman_ford.hpp"
#include "primitives/broadcast.hpp"

namespace congest {
namespace {

struct PathToRelay {
  NodeId source = 0;
  std::uint32_t relay = 0;
  Label label;
};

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

PerNode<std::vector<Label>> relay_to_blockers(Run& run, const std::vector<NodeId>& relays,
                                              const std::vector<NodeId>& blockers) {
  Network& network = run.network;
  if (relays.empty()) return no_labels_yet(network, blockers);
  const Round longest_path = network.size() - 1;
  const auto to_relays = search_from_each(network, relays, Direction::in, longest_path);
  const auto from_relays = search_from_each(network, relays, Direction::out, longest_path);
  return join_through_relays(run, blockers, to_relays, from_relays);
}

PerNode<std::vector<Label>> join_through_relays(Run& run, const std::vector<NodeId>& blockers,
                                                const PerNode<std::vector<Label>>& to_relays,
                                                const PerNode<std::vector<Label>>& from_relays) {
  Network& network = run.network;
  auto labels = no_labels_yet(network, blockers);
  const auto paths = broadcast(network, run.tree, network.locally(local<own_paths>, to_relays));
  network.locally(local<join_at_relays>, labels, paths, from_relays);
  return labels;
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
