#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

// Follows the lists of children from each root. A node's places are in the order of their trees,
// so the next unused one must be in the tree at hand.
class Assembly {
 public:
  Assembly(CheckResults& results, const SolvedGraph& solved, const ForestView& forest)
      : results_(results), solved_(solved), forest_(forest), used_(solved.size()) {}

  std::vector<TreePlace> walk() && {
    std::size_t total = 0;
    for (const Memberships* own : forest_.nodes) total += own->places.size();
    places_.reserve(total);
    for (TreeIndex tree = 0; tree < forest_.roots.size(); ++tree) {
      waiting_.push_back({forest_.roots[tree]});
      while (!waiting_.empty()) visit(tree);
    }
    for (NodeId node = 0; node < solved_.size(); ++node) require_no_stray(node, no_place);
    return std::move(places_);
  }

 private:
  void visit(TreeIndex tree) {
    const auto id = static_cast<PlaceId>(places_.size());
    const TreePlace place = places_.emplace_back(waiting_.back());
    waiting_.pop_back();
    const auto refuse = [&](std::string_view what) {
      results_.fail("A.4", {forest_.roots[tree], place.node},
                    fmt::format("in the tree of {}, node {} {}", results_.name(forest_.roots[tree]),
                                results_.name(place.node), what));
    };
    require_no_stray(place.node, tree);
    const Memberships& own = *forest_.nodes[place.node];
    const std::size_t index = used_[place.node]++;
    if (index == own.places.size() || own.places[index].tree != tree) {
      refuse("is a root or a listed child, but has no place of its own for that");
    }
    const Place& held = own.places[index];
    const NodeId parent = place.depth == 0 ? no_node : places_[place.parent].node;
    if (solved_.neighbour(place.node, held.parent) != parent)
      refuse("names another parent than the one that lists it");
    if (held.depth != place.depth) refuse("is not one level below its parent");
    if (held.depth > forest_.height) refuse("is deeper than the height allows");
    const std::uint32_t begin = index == 0 ? 0 : own.places[index - 1].children_end;
    if (begin > held.children_end || held.children_end > own.child_ports.size())
      refuse("has a broken list of children");
    for (std::uint32_t at = begin; at < held.children_end; ++at) {
      const NodeId child = solved_.neighbour(place.node, own.child_ports[at]);
      if (child == no_node) refuse("lists a child that is no neighbour");
      waiting_.push_back({child, place.depth + 1, id});
    }
  }

  void require_no_stray(NodeId node, TreeIndex before) {
    const auto& own = forest_.nodes[node]->places;
    if (used_[node] == own.size() || (before != no_place && own[used_[node]].tree >= before))
      return;
    const TreeIndex tree = own[used_[node]].tree;
    const NodeId root = tree < forest_.roots.size() ? forest_.roots[tree] : no_node;
    results_.fail(
        "A.4", {root, node},
        fmt::format("node {} has a place in the tree of {} that does not hang from the root",
                    results_.name(node), results_.name(root)));
  }

  CheckResults& results_;
  const SolvedGraph& solved_;
  const ForestView& forest_;
  std::vector<std::uint32_t> used_;
  std::vector<TreePlace> places_;
  std::vector<TreePlace> waiting_;
};

}  // namespace

/// @checks{A.4}
Trees assemble_trees(CheckResults& results, const SolvedGraph& solved, const ForestView& forest) {
  const auto& roots = forest.roots;
  if (std::ranges::adjacent_find(roots, std::greater_equal<>()) != roots.end() ||
      (!roots.empty() && roots.back() >= solved.size())) {
    results.fail("A.4", {}, "the roots are not nodes in increasing order");
  }
  return {solved.size(),
          forest.height,
          forest.direction,
          {roots.begin(), roots.end()},
          Assembly(results, solved, forest).walk()};
}

}  // namespace congest::check
