/// @file
/// Brings the subtree counts of all trees up to date after one node is cut out, in two waves of
/// |S| + h rounds. The node starts one tree per round. In consistent trees its ancestors form one
/// tree (Lemma A.6) and so do its descendants (Lemma A.5), so messages that start in different
/// rounds never meet on a link. Messages of the two waves could, so the waves do not overlap.
#pragma once

#include "primitives/forest.hpp"

namespace congest {

/// The wave up: in each tree, the ancestors of `cut` subtract its count.
void subtract_from_ancestors(Network& network, const Forest& forest, NodeId cut,
                             PerNode<PlaceValues>& counts);

/// The wave down: in each tree, `cut` and its descendants set their counts to zero.
void clear_descendants(Network& network, const Forest& forest, NodeId cut,
                       PerNode<PlaceValues>& counts);

}  // namespace congest
