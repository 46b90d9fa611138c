#include "steps/delivery/broadcast_delivery.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "primitives/broadcast.hpp"
#include "steps/names.hpp"

namespace congest {
namespace {

struct PathToBlocker {
  NodeId source = 0;
  std::uint32_t position = 0;  // Of the blocker, in Q.
  Label label;
  static constexpr FieldNames field_names{
      {"from", FieldKind::node}, {"to blocker", FieldKind::source}, distance_field, hops_field};
};

std::vector<PathToBlocker> paths_to_blockers(NodeView node, const std::vector<Label>& labels) {
  std::vector<PathToBlocker> paths;
  for (std::uint32_t position = 0; position < labels.size(); ++position) {
    if (labels[position].finite()) paths.push_back({node.id(), position, labels[position]});
  }
  return paths;
}

std::vector<Label> labels_meant_for(NodeView node, const std::vector<NodeId>& blockers,
                                    const std::vector<PathToBlocker>& heard) {
  if (!std::ranges::binary_search(blockers, node.id())) return {};
  std::vector<Label> by_source(node.network_size());
  for (const auto& [source, position, label] : heard) {
    if (blockers[position] == node.id()) by_source[source] = label;
  }
  return by_source;
}

}  // namespace

/// Before it, all nodes know the blockers Q, and each source x knows δ(x, c) for each blocker c.
/// After it, c knows δ(x, c) for each x.
///
/// Each source offers its finite labels to one pipelined broadcast, and each blocker keeps those
/// that are meant for it. If a blocker hears nothing from a source, there is no path.
Delivery broadcast_to_blockers(Run& run, const std::vector<NodeId>& blockers,
                               const PerNode<std::vector<Label>>& at_sources) {
  Network& network = run.network;
  require_labels_to_deliver(network, blockers, at_sources);
  network.begin_step(steps::broadcast);
  const Stopwatch watch(network);
  const auto paths = network.locally(local<paths_to_blockers>, at_sources);
  const SourceScope scope(network, blockers);
  const auto heard = broadcast(network, run.tree, paths);
  auto at_blockers = network.locally(local<labels_meant_for>, blockers, heard);
  run.observer.show(LabelsBroadcast{blockers, at_sources, at_blockers, watch.total()});
  return {std::move(at_blockers)};
}

}  // namespace congest
