/// @file
/// What the lists of `ar19` and their blockers show their observer.
#pragma once

#include <vector>

#include "../../steps/searches/common.hpp"

namespace congest::rivals {

/// Lists are about to run for a guess at the greatest distance.
struct Guessed {
  Count distance;  ///< Δ
};

/// The parameters of Lists(h, Δ).
struct ListShape {
  Count hops;      ///< h
  Count distance;  ///< Δ
  Count gap;       ///< g
  Round rounds;    ///< T
};

/// An entry of a node's list.
struct ListEntry {
  NodeId source = no_node;  ///< x
  Hops hops = 0;            ///< l
  Count distance = 0;       ///< d
  Round sent_in = 0;        ///< 0 if it was not sent.
};

/// Lists(h, Δ) is about to run.
struct ListsStart {};

/// Lists(h, Δ) has run.
struct ListsEnd {
  ListShape shape;                                ///< How it ran.
  const PerNode<std::vector<ListEntry>>& unsent;  ///< What is left in the lists, in order.
  const PerNode<Labels>& best;                    ///< By source.
  const PerNode<std::vector<Round>>& turns;       ///< By source; 0 for none.
};

/// The whole lists. The checks make this event from ListsEnd and from what crossed the links, so
/// the list of a node without an arc out is empty.
struct Listed {
  ListShape shape;                               ///< How it ran.
  const PerNode<std::vector<ListEntry>>& lists;  ///< First the sent entries, in that order.
  const PerNode<Labels>& best;                   ///< By source.
  const PerNode<std::vector<Round>>& turns;      ///< By source; 0 for none.
};

/// The lists' trees are built and counted.
struct TreesGrown {
  ListShape shape;                              ///< Of the lists.
  const PerNode<Labels>& best;                  ///< By source.
  const PerNode<std::vector<NodeId>>& parents;  ///< By source. A root names itself.
};

/// The greatest score on those trees is known.
struct Scored {
  const std::vector<NodeId>& blockers;  ///< So far, in the order of their choice.
  const PerNode<Weight>& scores;        ///< After those.
  bool last;                            ///< Whether the choice ends here.
};

/// Subscribes the invariants of the three algorithms on lists.
Algorithm::Invariants list_invariants;

}  // namespace congest::rivals
