#include "primitives/broadcast.hpp"

#include <algorithm>

namespace congest {

Common<std::vector<NodeCount>> broadcast_counts(Network& network, const LeaderTree& tree,
                                                const PerNode<Count>& counts,
                                                const PerNode<bool>& speaks) {
  const auto own = [](NodeView node, Count count, bool speaking) {
    return std::vector<NodeCount>(speaking ? 1 : 0, {node.id(), count});
  };
  return broadcast(network, tree, network.locally(own, counts, speaks)).map([](auto all) {
    std::ranges::sort(all, {}, &NodeCount::node);
    return all;
  });
}

Common<std::vector<NodeId>> broadcast_members(Network& network, const LeaderTree& tree,
                                              const PerNode<bool>& members) {
  const auto own = [](NodeView node, bool member) {
    return std::vector<NodeId>(member ? 1 : 0, node.id());
  };
  return broadcast<NodeId, NodeItems>(network, tree, network.locally(own, members))
      .map([](auto all) {
        std::ranges::sort(all);
        return all;
      });
}

PerNode<bool> mark_members(const Network& network, const std::vector<NodeId>& sorted_members) {
  return network.locally(
      [](NodeView node, const auto& all) { return std::ranges::binary_search(all, node.id()); },
      sorted_members);
}

NodeCount greatest(const std::vector<NodeCount>& counts) {
  detail::require(!counts.empty(), "there is no greatest of no counts");
  return *std::ranges::max_element(counts, {}, &NodeCount::count);
}

}  // namespace congest
