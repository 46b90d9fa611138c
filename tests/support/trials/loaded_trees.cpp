#include "support/trials/loaded_trees.hpp"

#include <algorithm>
#include <ostream>
#include <utility>

#include "check/exact.hpp"
#include "support/trials/rig.hpp"
#include "support/trials/tree_collection.hpp"

namespace congest::test {
namespace {

using Parents = std::vector<NodeId>;

// The node, its parent and so on, up to the root.
std::vector<NodeId> lineage(const Parents& parents, NodeId node) {
  std::vector<NodeId> line{node};
  while (parents[line.back()] != line.back()) line.push_back(parents[line.back()]);
  return line;
}

bool is_within_limit(const LoadedTrees& trees) {
  std::vector<Count> loads(trees.parents.front().size());
  for (const Parents& parents : trees.parents) {
    for (NodeId node = 0; node < loads.size(); ++node) {
      if (parents[node] == no_node) continue;
      for (const NodeId above : lineage(parents, node)) ++loads[above];
    }
  }
  return std::ranges::max(loads) <= check::times_root(loads.size(), trees.parents.size());
}

// On a complete graph, the ports are the other ids in order.
Port port_to(NodeId from, NodeId to) { return to < from ? to : to - 1; }

Forest as_forest(const Rig& rig, const LoadedTrees& trees) {
  Forest forest{{}, 1, Direction::in, {}};
  std::vector<Memberships> nodes(rig.network.size());
  for (TreeIndex tree = 0; tree < trees.parents.size(); ++tree) {
    const Parents& parents = trees.parents[tree];
    for (NodeId node = 0; node < nodes.size(); ++node) {
      if (parents[node] == no_node) continue;
      Memberships& own = nodes[node];
      for (NodeId child = 0; child < nodes.size(); ++child) {
        if (child != node && parents[child] == node)
          own.child_ports.push_back(port_to(node, child));
      }
      const auto depth = static_cast<Hops>(lineage(parents, node).size() - 1);
      if (depth == 0) forest.roots.push_back(node);
      forest.height = std::max(forest.height, depth);
      own.places.push_back({tree, depth, depth == 0 ? no_port : port_to(node, parents[node]),
                            static_cast<std::uint32_t>(own.child_ports.size())});
      own.distances.emplace_back(depth);
    }
  }
  forest.nodes = rig.deal(nodes);
  return forest;
}

// The children go to the parent. @pre The node is no root.
void splice_out(Parents& parents, NodeId node) {
  const NodeId above = std::exchange(parents[node], no_node);
  std::ranges::replace(parents, node, above);
}

}  // namespace

LoadedTrees draw_loaded_trees(Rng& rng, NodeId most_nodes) {
  const NodeId size = rng.between(2, most_nodes);
  std::vector<NodeId> roots = rng.permutation(size);
  roots.resize(std::max(rng.between(1, size), rng.between(1, size)));
  std::ranges::sort(roots);

  LoadedTrees trees{{}, rng.one_in(4) ? Schedule::staged : Schedule::round_robin};
  std::vector<Count> loads(size);
  for (const NodeId root : roots) {
    trees.parents.emplace_back(size, no_node)[root] = root;
    ++loads[root];
  }
  const Count limit = check::times_root(size, roots.size());
  // Trees that grow in the same order share their inner nodes, and so fight over them.
  const std::vector<NodeId> common_order = rng.permutation(size);
  for (const NodeId tree : rng.permutation(static_cast<NodeId>(roots.size()))) {
    Parents& parents = trees.parents[tree];
    std::vector<NodeId> order = rng.one_in(3) ? rng.permutation(size) : common_order;
    order.resize(size / rng.among({1U, 1U, 1U, 2U, 4U}));
    const NodeId reach = rng.among({NodeId{1}, NodeId{2}, size});  // 1 makes a chain.
    std::vector<NodeId> members{roots[tree]};
    for (const NodeId node : order) {
      if (node == roots[tree]) continue;
      parents[node] = members.rbegin()[rng.below(std::min<std::size_t>(reach, members.size()))];
      const auto line = lineage(parents, node);
      if (std::ranges::any_of(line, [&](NodeId above) { return loads[above] == limit; })) {
        parents[node] = no_node;
        continue;
      }
      for (const NodeId above : line) ++loads[above];
      members.push_back(node);
    }
  }
  return trees;
}

Findings judge(const LoadedTrees& trees, std::string_view only) {
  const auto size = static_cast<NodeId>(trees.parents.front().size());
  std::vector<Edge> edges;
  for (NodeId to = 0; to < size; ++to) {
    for (NodeId from = 0; from < to; ++from) edges.push_back({from, to, 1});
  }
  return run_checked(
      {size, Orientation::undirected, edges}, {.schedule = trees.schedule},
      [&](Rig& rig) { cut_and_deliver(rig, as_forest(rig, trees)); }, only);
}

std::vector<LoadedTrees> smaller(const LoadedTrees& trees) {
  std::vector<LoadedTrees> simpler;
  const auto size = static_cast<NodeId>(trees.parents.front().size());
  for (NodeId gone = 0; gone < size; ++gone) {
    LoadedTrees& next = simpler.emplace_back(trees);
    std::erase_if(next.parents, [&](const Parents& parents) { return parents[gone] == gone; });
    if (next.parents.size() < trees.parents.size()) continue;  // Its tree goes first.
    for (Parents& parents : next.parents) {
      splice_out(parents, gone);
      parents.erase(parents.begin() + gone);
      for (NodeId& parent : parents) parent -= parent != no_node && parent > gone ? 1 : 0;
    }
  }
  for (std::size_t tree = 0; tree < trees.parents.size(); ++tree) {
    for (NodeId node = 0; node < size; ++node) {
      const NodeId parent = trees.parents[tree][node];
      if (parent == no_node || parent == node) continue;
      splice_out(simpler.emplace_back(trees).parents[tree], node);
    }
  }
  std::erase_if(simpler, [](const LoadedTrees& next) {
    return next.parents.empty() || !is_within_limit(next);
  });
  return simpler;
}

std::ostream& operator<<(std::ostream& out, const LoadedTrees& trees) {
  out << (trees.schedule == Schedule::staged ? "the staged schedule" : "the round robin") << " on "
      << trees.parents.front().size() << " nodes, with one in-tree to a line:\n";
  for (const Parents& parents : trees.parents) {
    for (NodeId node = 0; node < parents.size(); ++node) {
      if (parents[node] == node) {
        out << " root " << node;
      } else if (parents[node] != no_node) {
        out << ' ' << node << "→" << parents[node];
      }
    }
    out << '\n';
  }
  return out;
}

}  // namespace congest::test
