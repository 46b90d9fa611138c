/// @file
/// Trees from the lists, and a greedy blocker set for them. A node sent at most one entry per
/// round, and a parent before its children; so replaying those turns builds all trees at once, and
/// replaying them backwards counts their paths.

#include <algorithm>
#include <numeric>
#include <utility>

#include "algorithms/ar19/lists.hpp"
#include "algorithms/ar19/turn_replay.hpp"
#include "primitives/bellman_ford.hpp"
#include "primitives/forest.hpp"
#include "primitives/link_queues.hpp"
#include "primitives/termination_wave.hpp"

namespace congest::rivals {
namespace {

using Turns = std::vector<Round>;
using Parents = std::vector<NodeId>;
using Children = std::vector<TreeLink>;
using PathCounts = std::vector<std::uint32_t>;

struct TreeCount {
  NodeId source = no_node;  // The root of the tree.
  std::uint32_t count = 0;
  static constexpr FieldNames field_names{{"tree of", FieldKind::node}, {"paths"}};
};

struct JoinTrees {
  static constexpr std::string_view title = "confirmation of all trees";
  struct Message {
    NodeId source = no_node;  // The root of the tree.
    NodeId parent = no_node;
    Label label;
    static constexpr FieldNames field_names{
        {"tree of", FieldKind::node}, {"parent", FieldKind::parent}, distance_field, hops_field};
  };

  static void step(Node<Message>& node, TurnReplay& replay, Parents& parents, Children& children,
                   const Labels& best, const Turns& turns) {
    if (node.round() == 1) parents[node.id()] = node.id();
    for (const auto [port, joined] : node.inbox()) {
      const Link& link = node.links()[port];
      if (joined.parent == node.id()) children.emplace_back(joined.source, port);
      if (link.in && turns[joined.source] >= node.round() &&
          compare_joined(joined.label, *link.in, 1, best[joined.source]) == 0) {
        parents[joined.source] = std::min(parents[joined.source], link.neighbour);
      }
    }
    const auto tree = replay.take_turn(node);
    if (tree && parents[*tree] != no_node) node.send_to_all({*tree, parents[*tree], best[*tree]});
  }
};

// A root is on none of its tree's paths, so its count stays 0.
struct CountPaths {
  static constexpr std::string_view title = "count of the paths in all trees";
  using Message = TreeCount;

  static void step(Node<Message>& node, TurnReplay& replay, PathCounts& counts,
                   const Parents& parents, const Labels& best, Count hops) {
    for (const auto [port, below] : node.inbox()) {
      if (below.source != node.id()) counts[below.source] += below.count;
    }
    const auto tree = replay.take_turn(node);
    if (!tree || parents[*tree] == no_node) return;
    if (best[*tree].hops == hops) counts[*tree] = 1;
    if (counts[*tree] > 0) node.send(port_to(node, parents[*tree]), {*tree, counts[*tree]});
  }
};

// Takes the paths through a new blocker off the counts above it, or with `down` at and below it.
struct CoverPaths {
  static constexpr std::string_view title = "covering of a blocker's paths";
  using Message = TreeCount;

  static void step(DataNode<Message>& node, LinkQueues<Message>& queues, PathCounts& counts,
                   const Parents& parents, const Children& children, NodeId blocker, bool down) {
    const auto pass_on = [&](const Message& lost) {
      const NodeId tree = lost.source;
      if (!down) {
        if (parents[tree] != tree) queues.push(port_to(node, parents[tree]), lost);
      } else if (std::exchange(counts[tree], 0) > 0) {
        for (auto child = std::ranges::lower_bound(children, std::pair(tree, Port{0}));
             child != children.end() && child->first == tree; ++child) {
          queues.push(child->second, {tree, 0});
        }
      }
    };
    if (node.round() == 1 && node.id() == blocker) {
      for (NodeId tree = 0; tree < counts.size(); ++tree) {
        if (counts[tree] > 0) pass_on({tree, counts[tree]});
      }
    }
    for (const auto [port, lost] : node.inbox()) {
      counts[lost.source] -= lost.count;
      pass_on(lost);
    }
    queues.serve(node);
  }
};

Weight last_turn(NodeView, const Turns& turns) { return std::ranges::max(turns); }

Weight score_of(NodeView, const PathCounts& counts) {
  return std::accumulate(counts.begin(), counts.end(), Count{0});
}

std::vector<NodeId> block_paths(Run& run, const Lists& lists) {
  Network& network = run.network;
  network.begin_step(part::trees);
  const Round last = maximum_of(run, network.locally(local<last_turn>, lists.turns)).value.word();
  auto parents = network.per_node(Parents(network.size(), no_node));
  auto children = network.per_node<Children>();
  network.run<JoinTrees>(last, network.locally(local<TurnReplay::of>, lists.turns, Round{0}),
                         parents, children, lists.best, lists.turns);
  network.locally([](NodeView node, Children& own) { sort_by_tree(own, node.network_size()); },
                  children);
  auto counts = network.per_node(PathCounts(network.size()));
  network.run<CountPaths>(last, network.locally(local<TurnReplay::of>, lists.turns, last + 1),
                          counts, parents, lists.best, lists.shape.hops);
  run.observer.show(TreesGrown{lists.shape, lists.best, parents});

  network.begin_step(part::blockers);
  for (std::vector<NodeId> blockers;;) {
    const auto scores = network.locally(local<score_of>, counts);
    const Maximum top = maximum_of(run, scores);
    run.observer.show(Scored{blockers, scores, top.value == 0});
    if (top.value == 0) return blockers;
    blockers.push_back(top.node);
    for (const bool down : {false, true}) {
      run_until_quiet<CoverPaths>(network, run.tree, network.per_node<LinkQueues<TreeCount>>(),
                                  counts, parents, children, top.node, down);
    }
  }
}

// Here `to` is the blocker's position.
std::vector<PairLabel> paths_to_blocker(NodeView node, const Labels& best,
                                        const std::vector<NodeId>& blockers) {
  std::vector<PairLabel> items;
  const auto own = index_in(blockers, node.id());
  for (NodeId source = 0; own && source < best.size(); ++source) {
    if (best[source].finite()) items.push_back({source, *own, best[source]});
  }
  return items;
}

void join_at_blockers(NodeView, Labels& best, const Labels& onward,
                      const std::vector<PairLabel>& inward) {
  for (const auto& [source, blocker, label] : inward) relax(best[source], label, onward[blocker]);
}

}  // namespace

PerNode<Labels> extend_by_blockers(Run& run, Lists lists) {
  Network& network = run.network;
  auto blockers = block_paths(run, lists);
  std::ranges::sort(blockers);
  network.begin_step(part::onward);
  const auto onward = search_from_each(network, blockers, Direction::out, network.size() - 1);
  const SourceScope scope(network, blockers);
  const auto inward = share_labels<FieldKind::node, FieldKind::source>(
      run, network.locally(local<paths_to_blocker>, lists.best, blockers));
  network.locally(local<join_at_blockers>, lists.best, onward, inward);
  return std::move(lists.best);
}

}  // namespace congest::rivals
