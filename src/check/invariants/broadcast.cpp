#include "check/invariants/broadcast.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "check/round_bounds.hpp"

namespace congest::check {

/// @checks{A.1}
void check_leader_tree(Ledger& ledger, const Ground& ground, const LeaderTreeSnapshot& tree) {
  ledger.equal("A.1", tree.depth, ground.scale().depth, "the depth of the leader's tree");
  std::vector<std::vector<NodeId>> children(ground.size());
  for (NodeId node = 0; node < ground.size(); ++node) {
    ledger.equal("A.1", tree.nodes[node].depth, ground.level(node),
                 "the depth in the leader's tree", node);
    const auto links = ground.links(node);
    const auto up = std::ranges::find_if(
        links, [&](const Link& link) { return ground.level(link.neighbour) < ground.level(node); });
    const NodeId parent = up == links.end() ? no_node : up->neighbour;
    if (ground.neighbour(node, tree.nodes[node].parent) != parent) {
      ledger.fail("A.1", {node},
                  fmt::format("the parent in the leader's tree should be {}", ledger.name(parent)));
    }
    if (parent != no_node) children[parent].push_back(node);
  }
  for (NodeId node = 0; node < ground.size(); ++node) {
    const auto neighbour = [&](Port port) { return ground.neighbour(node, port); };
    if (!std::ranges::equal(tree.nodes[node].children, children[node], {}, neighbour)) {
      ledger.fail("A.1", {node}, "the list of children in the leader's tree is wrong");
    }
  }
}

/// @checks{A.1} @checks{A.2}
void check_broadcast(Ledger& ledger, Scale scale, BroadcastSnapshot broadcast) {
  const Claim claim = broadcast.all_to_all ? Claim("A.2") : Claim("A.1");
  const Count items = broadcast.offered.size();
  ledger.equal(claim, broadcast.delivered.size(), items, "the number of items delivered");
  std::ranges::sort(broadcast.offered);
  std::ranges::sort(broadcast.delivered);
  if (broadcast.offered != broadcast.delivered) {
    ledger.fail(claim, {}, "the items delivered are not those that were offered");
  }
  ledger.at_most(claim, broadcast.rounds, bound::broadcast(scale, items));
  if (items > 0) ledger.reach(claim);
}

}  // namespace congest::check
