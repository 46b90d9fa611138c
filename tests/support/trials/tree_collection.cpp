#include "support/trials/tree_collection.hpp"

#include <algorithm>
#include <ostream>
#include <utility>

#include "primitives/bellman_ford.hpp"
#include "steps/blocker/blocker_set.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/delivery/round_robin.hpp"
#include "support/trials/rig.hpp"

namespace congest::test {

void cut_and_deliver(Rig& rig, const Forest& in_trees) {
  Network& network = rig.network;
  const Bottlenecks found = find_bottlenecks(rig.run, in_trees);
  auto removed = at_every_place(network, in_trees, 0);
  remove_subtrees(network, in_trees, mark_members(network, found.nodes), MarkedRoot::loses_its_tree,
                  removed);
  const auto labels = search_from_each(network, in_trees.roots, Direction::in, network.size() - 1);
  run_round_robin(rig.run, in_trees, found.nodes,
                  queue_own_labels(rig.run, in_trees, found, removed, labels));
}

TreeCollection draw_tree_collection(Rng& rng, GraphKind kind, NodeId most_nodes) {
  TreeCollection trees{draw_trial(rng, kind, most_nodes), {}};
  const NodeId size = trees.trial.graph.size();
  trees.trial.options.hops = rng.between(1, rng.one_in(2) ? 4 : size);
  const std::uint32_t sparseness = rng.among({1U, 1U, 2U, 4U});
  for (NodeId node = 0; node < size; ++node) {
    if (rng.one_in(sparseness)) trees.roots.push_back(node);
  }
  if (rng.one_in(3)) trees.direction = Direction::out;
  return trees;
}

std::vector<NodeId> roots_in(const Component& component, const TreeCollection& trees) {
  std::vector<NodeId> roots;
  for (NodeId node = 0; node < component.graph.size(); ++node) {
    if (std::ranges::binary_search(trees.roots, component.nodes[node])) roots.push_back(node);
  }
  return roots;
}

Findings judge(const TreeCollection& trees, std::string_view only) {
  Findings findings;
  for (const Component& component : split_into_components(trees.trial.graph)) {
    const auto roots = roots_in(component, trees);
    if (roots.empty()) continue;
    const auto steps = [&](Rig& rig) {
      const Forest forest = build_csssp(rig.run, roots, *rig.options.hops, trees.direction);
      if (trees.direction == Direction::in) {
        cut_and_deliver(rig, forest);
      } else {
        (rig.draws() ? draw_blockers : find_blockers)(rig.run, forest);
      }
    };
    findings += run_checked(component.graph, trees.trial.options, steps, only);
  }
  return findings;
}

std::vector<TreeCollection> smaller(const TreeCollection& trees) {
  std::vector<TreeCollection> simpler;
  const Graph& graph = trees.trial.graph;
  for (NodeId gone = graph.size(); graph.size() > 1 && gone-- > 0;) {
    TreeCollection& next = simpler.emplace_back(trees);
    next.trial.graph = without_node(graph, gone);
    std::erase(next.roots, gone);
    for (NodeId& root : next.roots) root -= root > gone ? 1 : 0;
  }
  for (const NodeId root : trees.roots) std::erase(simpler.emplace_back(trees).roots, root);
  for (Trial& trial : smaller(trees.trial)) {
    if (trial.graph.size() < graph.size()) continue;  // The roots would no longer fit.
    simpler.push_back({std::move(trial), trees.roots, trees.direction});
  }
  return simpler;
}

std::ostream& operator<<(std::ostream& out, const TreeCollection& trees) {
  out << (trees.direction == Direction::in ? "in-trees" : "out-trees") << " of height "
      << *trees.trial.options.hops << " for the roots";
  for (const NodeId root : trees.roots) out << ' ' << root;
  return out << ", with the graph and the options of\n" << trees.trial;
}

}  // namespace congest::test
