#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

// The true routes from or to `root`, by node. On a large graph those from it are not kept, and so
// searched again later, as the trees of all roots take much memory already.
std::vector<Route> truth_at(const SolvedGraph& solved, NodeId root, Direction direction) {
  if (direction == Direction::out && solved.size() > most_nodes_with_routes_kept)
    return solved.routes_from(root);
  std::vector<Route> routes(solved.size());
  for (NodeId node = 0; node < solved.size(); ++node)
    routes[node] = solved.route(root, node, direction);
  return routes;
}

// Reads the nodes' own labels in one tree after another.
class HeldLabels {
 public:
  HeldLabels(CheckResults& results, const SolvedGraph& solved, const ForestView& forest)
      : results_(results), solved_(solved), forest_(forest), used_(solved.size()) {
    for (NodeId node = 0; node < solved.size(); ++node) {
      results.equal("A.4", forest.nodes[node]->distances.size(), forest.nodes[node]->places.size(),
                    "the number of distances", node);
    }
  }

  // By node. Each distance must be the parent's plus an arc.
  std::vector<Label> of_next_tree(const Trees& trees) {
    std::vector<Label> labels(trees.nodes);
    const NodeId root = trees.places[next_].node;
    for (const PlaceId end = trees.places[next_].end; next_ < end; ++next_) {
      const TreePlace& place = trees.places[next_];
      const Memberships& own = *forest_.nodes[place.node];
      const std::size_t index = used_[place.node]++;
      labels[place.node] = {own.distances[index], place.depth};
      if (place.depth == 0) continue;
      const Link& link = solved_.links(place.node)[own.places[index].parent];
      const auto& arc = link.arriving(trees.direction);
      if (arc && compare_sum(labels[link.neighbour].distance, *arc, own.distances[index]) == 0) {
        continue;
      }
      results_.fail(
          "A.4", {root, place.node},
          fmt::format("in the tree of {}, the distance of {} is not its parent's plus an arc",
                      results_.name(root), results_.name(place.node)));
    }
    return labels;
  }

 private:
  CheckResults& results_;
  const SolvedGraph& solved_;
  const ForestView& forest_;
  std::vector<std::uint32_t> used_;  // By node: its places in the trees so far.
  PlaceId next_ = 0;
};

void require_complete(CheckResults& results, const SolvedGraph& solved, NodeId root, Hops height,
                      const std::vector<Label>& held, const std::vector<Route>& truth) {
  for (NodeId node = 0; node < held.size(); ++node) {
    if (truth[node].hops > height || !truth[node].reachable()) continue;
    if (held[node] == truth[node].label()) continue;
    results.fail("A.4", {root, node},
                 fmt::format("the tree of {} has {} for node {}, whose shortest path is {}",
                             results.name(root), solved.describe(held[node]), results.name(node),
                             solved.describe(truth[node].label())));
  }
}

// One node's neighbours in the union of some tree paths: each other node may have only one.
class Union {
 public:
  Union(CheckResults& results, Claim claim, const Trees& trees)
      : results_(results), claim_(claim), seen_(trees.nodes, {no_node, no_node}) {}

  // Says whether `node` is new in the union for `centre`.
  bool add(NodeId centre, NodeId node, NodeId neighbour) {
    auto& [last_centre, last] = seen_[node];
    if (last_centre == centre && last == neighbour) return false;
    if (last_centre == centre) refuse(centre, node, last, neighbour);
    seen_[node] = {centre, neighbour};
    return true;
  }

 private:
  [[noreturn]] void refuse(NodeId centre, NodeId node, NodeId one, NodeId other) {
    results_.fail(claim_, {centre, node},
                  fmt::format("two trees join {0} and {1} by different paths: next to {1}, one has "
                              "{2} and the other {3}",
                              results_.name(centre), results_.name(node), results_.name(one),
                              results_.name(other)));
  }

  CheckResults& results_;
  Claim claim_;
  std::vector<std::pair<NodeId, NodeId>> seen_;
};

// Calls `on_new_node(place)` once for each node that is below `top` in some tree, parents first.
void unite_subtrees(Union& all, const Trees& trees, NodeId top, const auto& on_new_node) {
  const std::span places(trees.places);
  for (const PlaceId upper : trees.places_of(top)) {
    for (PlaceId lower = upper + 1, end = places[upper].end; lower < end; ++lower) {
      if (all.add(top, places[lower].node, places[places[lower].parent].node)) on_new_node(lower);
    }
  }
}

// A tree edge that is no arc is left to check_csssp_labels().
void require_consistent_and_optimal(CheckResults& results, const SolvedGraph& solved,
                                    const Trees& trees, Union& all, NodeId top,
                                    const std::vector<Route>& truth) {
  std::vector<Label> within;  // Needed only where a tree path is not shortest outright.
  std::vector<Label> below(trees.nodes);
  below[top] = Label::zero();
  unite_subtrees(all, trees, top, [&](PlaceId lower) {
    const NodeId node = trees.places[lower].node;
    const NodeId parent = trees.places[trees.places[lower].parent].node;
    const auto& arc = std::ranges::lower_bound(solved.links(node), parent, {}, &Link::neighbour)
                          ->arriving(trees.direction);
    if (!arc || !below[parent].finite()) return;
    below[node] = below[parent].then(*arc);
    if (below[node] == truth[node].label()) return;
    if (within.empty()) within = solved.within(trees.height, top, trees.direction);
    if (below[node] == within[node]) return;
    results.fail("A.4", {top, node},
                 fmt::format("the tree of {} does not join {} and {} by the best path of at most "
                             "{} hops, which is {}",
                             results.name(trees.root_of(lower)), results.name(top),
                             results.name(node), trees.height, solved.describe(within[node])));
  });
}

}  // namespace

constexpr StatementText lemma_a_4{
    {"Lemma", "A.4", "consistent trees"},
    "The trees have height at most h and follow arcs of the graph, and parents know their "
    "children. Two trees that both lead from u down to v do so by the same path, and no path of "
    "at most h hops from u to v has a smaller label. The tree of x holds every v whose δ(x, v) "
    "has at most h hops, with that label. Building them takes at most |S|(3h + 1) rounds.",
    "A tree with more than its root.",
    "A pass from the root confirms each node, since cutting by hop counts leaves no tree "
    "(erratum E2). A subpath from u need not be in the tree of u (erratum E3)."};

/// @checks{A.4}
void check_csssp_labels(CheckResults& results, const SolvedGraph& solved, const ForestView& forest,
                        const Trees& trees) {
  HeldLabels held(results, solved, forest);
  for (const NodeId root : trees.roots) {
    require_complete(results, solved, root, trees.height, held.of_next_tree(trees),
                     truth_at(solved, root, trees.direction));
  }
}

/// @checks{A.4}
void check_csssp_paths(CheckResults& results, const SolvedGraph& solved, const Trees& trees) {
  Union all(results, "A.4", trees);
  for (NodeId top = 0; top < trees.nodes; ++top) {
    if (trees.places_of(top).empty()) continue;
    require_consistent_and_optimal(results, solved, trees, all, top,
                                   truth_at(solved, top, trees.direction));
  }
  for (PlaceId top = 0; top < trees.places.size(); top = trees.places[top].end) {
    if (trees.places[top].end > top + 1) results.reach("A.4");
  }
}

/// @checks{A.4}
void check_csssp_rounds(CheckResults& results, Count trees, Hops height, Round rounds) {
  results.at_most("A.4", rounds, bound::csssp(trees, height));
}

constexpr StatementText lemma_a_5{
    {"Lemma", "A.5", "subtrees form an out-tree"},
    "In the union of the subtrees of a node c over all trees, every node but c has one parent.",
    "A node that has children in at least two trees.",
    "The claim is the paper's."};

/// @checks{A.5}
void check_out_trees(CheckResults& results, const Trees& trees) {
  Union all(results, "A.5", trees);
  for (NodeId top = 0; top < trees.nodes; ++top) {
    unite_subtrees(all, trees, top, [](PlaceId) {});
    const auto has_children = [&](PlaceId id) { return trees.places[id].end > id + 1; };
    if (std::ranges::count_if(trees.places_of(top), has_children) >= 2) results.reach("A.5");
  }
}

constexpr StatementText lemma_a_6{
    {"Lemma", "A.6", "root paths form an in-tree"},
    "In the union of the paths from the roots down to a node c, every node but c has one next "
    "node.",
    "A node that is below the root in at least two trees.",
    "The claim is the paper's."};

/// @checks{A.6}
void check_in_trees(CheckResults& results, const Trees& trees) {
  Union all(results, "A.6", trees);
  for (NodeId bottom = 0; bottom < trees.nodes; ++bottom) {
    std::vector<PlaceId> climbing(trees.places_of(bottom).begin(), trees.places_of(bottom).end());
    const auto at_root = [&](PlaceId id) { return trees.places[id].depth == 0; };
    std::erase_if(climbing, at_root);
    const bool several_paths = climbing.size() >= 2;
    for (; !climbing.empty(); std::erase_if(climbing, at_root)) {
      for (PlaceId& id : climbing) {
        const TreePlace& place = trees.places[id];
        id = place.parent;
        all.add(bottom, trees.places[id].node, place.node);
      }
    }
    if (several_paths) results.reach("A.6");
  }
}

StatementGroup csssp_statements() {
  return {"CSSSP", "proofs-notes/csssp.md", {lemma_a_4, lemma_a_5, lemma_a_6}};
}

}  // namespace congest::check
