#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

// The nodes' distances by place, each of which must be its parent's plus an arc.
std::vector<Weight> distances_along_arcs(Ledger& ledger, const SolvedGraph& solved,
                                         const ForestSnapshot& forest, const Trees& trees) {
  std::vector<Weight> distances(trees.places.size());
  for (NodeId node = 0; node < trees.nodes; ++node) {
    const auto places = trees.places_of(node);
    const auto& own = forest.nodes[node].distances;
    ledger.equal("A.4", own.size(), places.size(), "the number of distances", node);
    for (std::size_t index = 0; index < own.size(); ++index) distances[places[index]] = own[index];
  }
  for (NodeId node = 0; node < trees.nodes; ++node) {
    const auto places = trees.places_of(node);
    for (std::size_t index = 0; index < places.size(); ++index) {
      const PlaceId id = places[index];
      const PlaceId parent = trees.places[id].parent;
      if (parent == no_place) continue;
      const auto& arc =
          solved.links(node)[forest.nodes[node].places[index].parent].arriving(trees.direction);
      if (arc && compare_sum(distances[parent], *arc, distances[id]) == 0) continue;
      ledger.fail(
          "A.4", {trees.root_of(id), node},
          fmt::format("in the tree of {}, the distance of {} is not its parent's plus an arc",
                      ledger.name(trees.root_of(id)), ledger.name(node)));
    }
  }
  return distances;
}

void require_complete(Ledger& ledger, const SolvedGraph& solved, const Trees& trees,
                      const std::vector<Weight>& distances) {
  std::vector<PlaceId> latest(trees.nodes, no_place);
  for (PlaceId top = 0; top < trees.places.size(); top = trees.places[top].end) {
    const NodeId root = trees.places[top].node;
    for (PlaceId id = top; id < trees.places[top].end; ++id) latest[trees.places[id].node] = id;
    for (NodeId node = 0; node < trees.nodes; ++node) {
      const Route& truth = solved.route(root, node, trees.direction);
      if (!truth.reachable() || truth.hops > trees.height) continue;
      const PlaceId id = latest[node];
      const Label held =
          id == no_place || id < top ? Label{} : Label{distances[id], trees.places[id].depth};
      if (held == truth.label()) continue;
      ledger.fail("A.4", {root, node},
                  fmt::format("the tree of {} has {} for node {}, whose shortest path is {}",
                              ledger.name(root), solved.describe(held), ledger.name(node),
                              solved.describe(truth.label())));
    }
  }
}

// One node's neighbours in the union of some tree paths: each other node may have only one.
class Union {
 public:
  Union(Ledger& ledger, Claim claim, const Trees& trees)
      : ledger_(ledger), claim_(claim), seen_(trees.nodes, {no_node, no_node}) {}

  // Says whether `node` is new in the union for `centre`.
  bool add(NodeId centre, NodeId node, NodeId neighbour) {
    const auto [last_centre, last] = std::exchange(seen_[node], {centre, neighbour});
    if (last_centre == centre && last != neighbour) refuse(centre, node, last, neighbour);
    return last_centre != centre;
  }

 private:
  [[noreturn]] void refuse(NodeId centre, NodeId node, NodeId one, NodeId other) {
    ledger_.fail(claim_, {centre, node},
                 fmt::format("two trees join {0} and {1} by different paths: next to {1}, one has "
                             "{2} and the other {3}",
                             ledger_.name(centre), ledger_.name(node), ledger_.name(one),
                             ledger_.name(other)));
  }

  Ledger& ledger_;
  Claim claim_;
  std::vector<std::pair<NodeId, NodeId>> seen_;
};

// Calls `on_new_pair(upper, lower)` once for each node that is below `top` in some tree.
void unite_subtrees(Union& all, const Trees& trees, NodeId top, const auto& on_new_pair) {
  for (const PlaceId upper : trees.places_of(top)) {
    for (PlaceId lower = upper + 1; lower < trees.places[upper].end; ++lower) {
      const TreePlace& place = trees.places[lower];
      if (all.add(top, place.node, trees.places[place.parent].node)) on_new_pair(upper, lower);
    }
  }
}

void require_consistent_and_optimal(Ledger& ledger, const SolvedGraph& solved, const Trees& trees,
                                    const std::vector<Weight>& distances) {
  Union all(ledger, "A.4", trees);
  for (NodeId top = 0; top < trees.nodes; ++top) {
    std::vector<Label> within;  // Needed only where a tree path is not shortest outright.
    unite_subtrees(all, trees, top, [&](PlaceId upper, PlaceId lower) {
      const NodeId node = trees.places[lower].node;
      const auto matches = [&](const auto& best) {
        return best.hops == trees.places[lower].depth - trees.places[upper].depth &&
               compare_sum(distances[upper], best.distance, distances[lower]) == 0;
      };
      if (matches(solved.route(top, node, trees.direction))) return;
      if (within.empty()) within = solved.within(trees.height, top, trees.direction);
      if (matches(within[node])) return;
      ledger.fail("A.4", {top, node},
                  fmt::format("the tree of {} does not join {} and {} by the best path of at most "
                              "{} hops, which is {}",
                              ledger.name(trees.root_of(lower)), ledger.name(top),
                              ledger.name(node), trees.height, solved.describe(within[node])));
    });
  }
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
void check_csssp(Ledger& ledger, const SolvedGraph& solved, const ForestSnapshot& forest,
                 const Trees& trees) {
  const auto distances = distances_along_arcs(ledger, solved, forest, trees);
  require_complete(ledger, solved, trees, distances);
  require_consistent_and_optimal(ledger, solved, trees, distances);
  for (PlaceId top = 0; top < trees.places.size(); top = trees.places[top].end) {
    if (trees.places[top].end > top + 1) ledger.reach("A.4");
  }
}

/// @checks{A.4}
void check_csssp_rounds(Ledger& ledger, Count trees, Hops height, Round rounds) {
  ledger.at_most("A.4", rounds, bound::csssp(trees, height));
}

constexpr StatementText lemma_a_5{
    {"Lemma", "A.5", "subtrees form an out-tree"},
    "In the union of the subtrees of a node c over all trees, every node but c has one parent.",
    "A node that has children in at least two trees.",
    "The claim is the paper's."};

/// @checks{A.5}
void check_out_trees(Ledger& ledger, const Trees& trees) {
  Union all(ledger, "A.5", trees);
  for (NodeId top = 0; top < trees.nodes; ++top) {
    unite_subtrees(all, trees, top, [](PlaceId, PlaceId) {});
    const auto has_children = [&](PlaceId id) { return trees.places[id].end > id + 1; };
    if (std::ranges::count_if(trees.places_of(top), has_children) >= 2) ledger.reach("A.5");
  }
}

constexpr StatementText lemma_a_6{
    {"Lemma", "A.6", "root paths form an in-tree"},
    "In the union of the paths from the roots down to a node c, every node but c has one next "
    "node.",
    "A node that is below the root in at least two trees.",
    "The claim is the paper's."};

/// @checks{A.6}
void check_in_trees(Ledger& ledger, const Trees& trees) {
  Union all(ledger, "A.6", trees);
  for (NodeId bottom = 0; bottom < trees.nodes; ++bottom) {
    Count paths = 0;
    for (PlaceId id : trees.places_of(bottom)) {
      if (trees.places[id].depth > 0) ++paths;
      for (; trees.places[id].depth > 0; id = trees.places[id].parent) {
        all.add(bottom, trees.places[trees.places[id].parent].node, trees.places[id].node);
      }
    }
    if (paths >= 2) ledger.reach("A.6");
  }
}

StatementGroup csssp_statements() {
  return {"CSSSP", "proofs-notes/csssp.md", {lemma_a_4, lemma_a_5, lemma_a_6}};
}

}  // namespace congest::check
