/// @file
/// The library's implementations of the parts of Algorithm 1. Each may also be called from a
/// driver of your own, as in `paper_blockers().find(run, trees)`, and a checked run then checks its
/// lemmas.
#pragma once

#include <functional>

#include "../../steps/parts.hpp"

namespace congest {

/// A height of trees, as a function of n. Its values are from 1 to 1,000,000.
using HeightRule = std::function<Count(Count nodes)>;

/// The trees of Lemma A.4: for each root in turn, a search of 2h hops that is confirmed from the
/// root down. They take 3h + 1 rounds for each root.
TreesPart consistent_trees();

/// Algorithm 2′, the paper's deterministic blocker set. It has O((n/h) log n) nodes.
BlockerPart paper_blockers();

/// Our hitting set, which finds O((n/h) log n) blockers in O(roots · h + n log² n) rounds.
BlockerPart hitting_set_blockers();

/// Algorithms 8 and 9, which send most distances up the blockers' in-trees.
/// @param second_blockers How to find Q′, the blocker set of those in-trees.
/// @param height H, the height of the in-trees. If it is empty, H is the paper's ⌈n^(2/3)⌉.
/// @throws std::invalid_argument if a function of `second_blockers` is empty.
DeliveryPart pipelined_delivery(BlockerPart second_blockers = paper_blockers(),
                                HeightRule height = {});

/// Our delivery by one broadcast of all distances, in at most 4D + n|Q| rounds, where D is the
/// depth of the leader's tree. It is the cheaper one unless there are very many blockers.
DeliveryPart broadcast_delivery();

/// Step 7: for each source, h rounds of Bellman-Ford and one round for the last edges.
ExtensionPart bellman_ford_extension();

/// What Algorithm 1 is built from. The defaults are the paper's.
///
/// @code
/// const Parts parts{.blockers = mine, .delivery = pipelined_delivery(mine)};
/// @endcode
struct Parts {
  TreesPart trees = consistent_trees();                ///< Step 1.
  BlockerPart blockers = paper_blockers();             ///< Step 2, which finds Q.
  DeliveryPart delivery = pipelined_delivery();        ///< Step 6.
  ExtensionPart extension = bellman_ford_extension();  ///< Step 7.
};

}  // namespace congest
