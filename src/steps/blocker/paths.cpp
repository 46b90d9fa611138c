#include "steps/blocker/paths.hpp"

#include <functional>
#include <numeric>
#include <optional>

#include "primitives/tree_passes.hpp"

namespace congest {
namespace {

template <class Combine>
struct FoldMarks {
  static bool starts(const Place& place, std::size_t index, const PlaceValues& covered,
                     const auto&...) {
    return covered[index] == 0 && place.depth == 0;
  }

  static std::optional<std::uint32_t> visit(const Place& place, std::size_t index,
                                            std::uint32_t above, const PlaceValues& covered,
                                            bool marked, PlaceValues& values) {
    if (covered[index] != 0) return std::nullopt;
    const std::uint32_t own = marked && place.depth > 0 ? 1 : 0;
    return values[index] = Combine{}(above, own);
  }
};

template <class Combine>
PerNode<PlaceValues> fold_marks(Network& network, const Forest& forest,
                                const PerNode<PlaceValues>& covered, const PerNode<bool>& marked) {
  auto values = at_every_place(network, forest, 0);
  pass_down<FoldMarks<Combine>>(network, forest, covered, marked, values);
  return values;
}

struct RemoveBelow {
  static bool starts(const Place& place, std::size_t, bool marked, MarkedRoot roots,
                     const PlaceValues&) {
    return marked && (place.depth > 0 || roots == MarkedRoot::loses_its_tree);
  }

  static std::optional<std::uint32_t> visit(const Place&, std::size_t index, std::uint32_t, bool,
                                            MarkedRoot, PlaceValues& removed) {
    if (removed[index] != 0) return std::nullopt;  // And so is everything below.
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

/// @implements{Algorithm 3} @establishes{3.3}
PerNode<PlaceValues> flag_marked_paths(Network& network, const Forest& forest,
                                       const PerNode<PlaceValues>& covered,
                                       const PerNode<bool>& marked) {
  return fold_marks<std::bit_or<>>(network, forest, covered, marked);
}

/// @implements{Algorithm 4} @establishes{3.4}
PerNode<PlaceValues> count_marked_on_paths(Network& network, const Forest& forest,
                                           const PerNode<PlaceValues>& covered,
                                           const PerNode<bool>& marked) {
  return fold_marks<std::plus<>>(network, forest, covered, marked);
}

/// @implements{Algorithm 6} @establishes{3.6} @establishes{3.7}
void remove_subtrees(Network& network, const Forest& forest, const PerNode<bool>& marked,
                     MarkedRoot roots, PerNode<PlaceValues>& removed) {
  pass_down<RemoveBelow>(network, forest, marked, roots, removed);
}

}  // namespace congest
