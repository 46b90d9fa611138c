#include "steps/blocker/paths.hpp"

#include <functional>
#include <numeric>
#include <optional>
#include <type_traits>

#include "primitives/tree_passes.hpp"

namespace congest {
namespace {

// Algorithms 3 and 4, which differ only in how a node combines its own mark with its parent's
// value: by "or" in Algorithm 3, and by "plus" in Algorithm 4.
template <class Combine>
struct FoldMarks {
  static constexpr FieldNames field_names{
      tree_field,
      {std::is_same_v<Combine, std::plus<>> ? "marked nodes on the path"
                                            : "path has a marked node"}};

  // @line{3, 2} @line{4, 2}: each tree has h rounds, which its root begins.
  static bool starts(const Place& place, std::size_t index, const PlaceValues& covered,
                     const auto&...) {
    return covered[index] == 0 && place.depth == 0;
  }

  // @line{3, 4-7} @line{4, 4-7}: in the round of its depth, a node receives the value `above` from
  // its parent, and pass_down() calls this function.
  static std::optional<std::uint32_t> visit(const Place& place, std::size_t index,
                                            std::uint32_t above, const PlaceValues& covered,
                                            bool marked, PlaceValues& values) {
    if (covered[index] != 0) return std::nullopt;
    // @line{3, 1} @line{4, 1}: a node of V_i has the mark 1. The root has none (erratum E1).
    const std::uint32_t own = marked && place.depth > 0 ? 1 : 0;
    // @line{3, 8} @line{4, 8}: the node combines its mark with its parent's value.
    values[index] = Combine{}(above, own);
    // @line{3, 3} @line{4, 3}: the result goes to its children in the next round.
    return values[index];
  }
};

template <class Combine>
PerNode<PlaceValues> fold_marks(Network& network, const Forest& forest,
                                const PerNode<PlaceValues>& covered, const PerNode<bool>& marked) {
  auto values = at_every_place(network, forest, 0);
  pass_down<FoldMarks<Combine>>(network, forest, covered, marked, values);
  return values;
}

// Algorithm 6.
struct RemoveBelow {
  static constexpr FieldNames field_names{tree_field, {"leave the tree"}};

  // @line{6, 1}: a node of Z leaves the tree and tells its children. It waits for the round of its
  // depth, and a blocker does not leave its own tree (erratum E1).
  static bool starts(const Place& place, std::size_t, bool marked, MarkedRoot roots,
                     const PlaceValues&) {
    return marked && (place.depth > 0 || roots == MarkedRoot::loses_its_tree);
  }

  // @line{6, 2}: a node that hears from its parent leaves the tree too, and tells its children.
  static std::optional<std::uint32_t> visit(const Place&, std::size_t index, std::uint32_t, bool,
                                            MarkedRoot, PlaceValues& removed) {
    if (removed[index] != 0) return std::nullopt;  // Everything below it has left already.
    return removed[index] = 1;
  }
};

PlaceValues leaves_in_range(NodeView, const Memberships& trees, Hops height, PlaceValues values,
                            Count least, Count most) {
  for (std::size_t index = 0; index < values.size(); ++index) {
    const bool in_range = least <= values[index] && values[index] <= most;
    values[index] = in_range && trees.places[index].depth == height ? 1 : 0;
  }
  return values;
}

Count score_below_roots(NodeView, const Memberships& trees, const PlaceValues& paths_below) {
  Count score = 0;
  for (std::size_t index = 0; index < paths_below.size(); ++index) {
    if (paths_below[index] == 0) continue;
    if (trees.places[index].depth > 0) score += paths_below[index];
  }
  return score;
}

}  // namespace

PerNode<PlaceValues> open_leaves(const Network& network, const Forest& forest,
                                 const PerNode<PlaceValues>& covered) {
  const Count open = 0;
  return network.locally(local<leaves_in_range>, forest.nodes, forest.height, covered, open, open);
}

PerNode<PlaceValues> leaves_with(const Network& network, const Forest& forest,
                                 const PerNode<PlaceValues>& values, Count least) {
  return network.locally(local<leaves_in_range>, forest.nodes, forest.height, values, least,
                         ~Count{0});
}

PerNode<Count> sum_of_places(const Network& network, const PerNode<PlaceValues>& values) {
  return network.locally(
      [](NodeView, const PlaceValues& own) {
        return std::accumulate(own.begin(), own.end(), Count{0});
      },
      values);
}

PerNode<Count> count_scores(Network& network, const Forest& forest, PerNode<PlaceValues> leaves) {
  sum_up(network, forest, leaves);
  return network.locally(local<score_below_roots>, forest.nodes, leaves);
}

/// Before it, each node knows whether it is marked. After it, each knows in each tree whether its
/// path from below the root has a marked node. A flag runs down each tree in h rounds; the lines of
/// the listing are in FoldMarks.
/// @implements{Algorithm 3} @establishes{3.3}
PerNode<PlaceValues> flag_marked_paths(Network& network, const Forest& forest,
                                       const PerNode<PlaceValues>& covered,
                                       const PerNode<bool>& marked) {
  return fold_marks<std::bit_or<>>(network, forest, covered, marked);
}

/// Before it, each node knows whether it is marked. After it, each knows in each tree how many
/// marked nodes its path from below the root has. A count runs down each tree in h rounds; the
/// lines of the listing are in FoldMarks.
/// @implements{Algorithm 4} @establishes{3.4}
PerNode<PlaceValues> count_marked_on_paths(Network& network, const Forest& forest,
                                           const PerNode<PlaceValues>& covered,
                                           const PerNode<bool>& marked) {
  return fold_marks<std::plus<>>(network, forest, covered, marked);
}

/// Before it, each node knows whether it is marked. After it, each knows in each tree whether it is
/// at or below a marked node. The news runs down each tree in h rounds; the lines of the listing
/// are in RemoveBelow.
/// @implements{Algorithm 6} @establishes{3.6} @establishes{3.7}
void remove_subtrees(Network& network, const Forest& forest, const PerNode<bool>& marked,
                     MarkedRoot roots, PerNode<PlaceValues>& removed) {
  pass_down<RemoveBelow>(network, forest, marked, roots, removed);
}

}  // namespace congest
