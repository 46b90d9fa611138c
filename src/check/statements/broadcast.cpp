#include <fmt/format.h>

#include <algorithm>

#include "check/statements/invariants.hpp"

namespace congest::check {

constexpr StatementText lemma_a_1{
    {"Lemma", "A.1", "broadcast of k items"},
    "The leader's tree is a breadth-first tree with smallest-id parents. Over it, k items reach "
    "every node, each exactly once, in at most 4D + k rounds.",
    "A broadcast of at least one item, other than one item from each node.",
    "The items may start at any nodes, so that broadcasts in sequence become one (erratum E6). "
    "The bound has D in place of n."};

/// @checks{A.1}
void check_leader_tree(CheckResults& results, const SolvedGraph& solved,
                       const LeaderTreeSnapshot& tree) {
  results.equal("A.1", tree.depth, solved.scale().depth, "the depth of the leader's tree");
  std::vector<std::vector<NodeId>> children(solved.size());
  for (NodeId node = 0; node < solved.size(); ++node) {
    results.equal("A.1", tree.nodes[node].depth, solved.level(node),
                  "the depth in the leader's tree", node);
    const auto links = solved.links(node);
    const auto up = std::ranges::find_if(
        links, [&](const Link& link) { return solved.level(link.neighbour) < solved.level(node); });
    const NodeId parent = up == links.end() ? no_node : up->neighbour;
    if (solved.neighbour(node, tree.nodes[node].parent) != parent) {
      results.fail(
          "A.1", {node},
          fmt::format("the parent in the leader's tree should be {}", results.name(parent)));
    }
    if (parent != no_node) children[parent].push_back(node);
  }
  for (NodeId node = 0; node < solved.size(); ++node) {
    const auto neighbour = [&](Port port) { return solved.neighbour(node, port); };
    if (!std::ranges::equal(tree.nodes[node].children, children[node], {}, neighbour)) {
      results.fail("A.1", {node}, "the list of children in the leader's tree is wrong");
    }
  }
}

constexpr StatementText lemma_a_2{
    {"Lemma", "A.2", "all-to-all broadcast"},
    "One item from each node reaches every node, each exactly once, in at most 4D + n rounds.",
    "A broadcast of one item from each node.",
    "The bound has its constants."};

/// @checks{A.1} @checks{A.2}
void check_broadcast(CheckResults& results, Scale scale, BroadcastSnapshot broadcast) {
  const Claim claim = broadcast.all_to_all ? Claim("A.2") : Claim("A.1");
  const Count items = broadcast.offered.size();
  results.equal(claim, broadcast.delivered.size(), items, "the number of items delivered");
  std::ranges::sort(broadcast.offered);
  std::ranges::sort(broadcast.delivered);
  if (broadcast.offered != broadcast.delivered) {
    results.fail(claim, {}, "the items delivered are not those that were offered");
  }
  results.at_most(claim, broadcast.rounds, bound::broadcast(scale, items));
  if (items > 0) results.reach(claim);
}

StatementGroup broadcast_statements() {
  return {"broadcast", "proofs-notes/broadcast.md", {lemma_a_1, lemma_a_2}};
}

}  // namespace congest::check
