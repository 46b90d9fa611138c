/// @file
/// What `hns17` shows its observer.
#pragma once

#include <cstdint>
#include <vector>

#include "../../primitives/source_heap.hpp"
#include "../../steps/searches/search.hpp"

namespace congest::rivals {

/// The weights are now cut short.
struct ScaleBegun {
  Count dropped_bits;  ///< β − i
};

/// A timed search is about to run.
struct TimedSearchStarts {
  Count sources;                             ///< s
  Round slot_rounds;                         ///< c
  const PerNode<SourceHeap<Count>>& queues;  ///< The sources that wait at each node, by slot.
};

/// A timed search has run.
struct TimedSearchEnds {
  const Search& search;           ///< What was asked for.
  Count most_excess;              ///< M
  const PerNode<Labels>& labels;  ///< What it found.
};

/// A node's part in a timed search.
struct SlotUsage {
  bool late = false;                 ///< Whether a slot ended while one of its triples waited.
  std::vector<std::uint32_t> sends;  ///< By source.
};

/// A whole timed search. The checks make this event from the two above and from the links.
struct TimedSearched {
  const Search& search;             ///< What was asked for.
  Count most_excess;                ///< M
  Round slot_rounds;                ///< c
  const PerNode<Labels>& labels;    ///< What it found.
  const PerNode<SlotUsage>& usage;  ///< How it went.
};

/// A scale is over.
struct ScaleDone {
  Count most_excess;                          ///< The M that it used.
  const PerNode<std::vector<Weight>>& bases;  ///< By source.
  const PerNode<Labels>& labels;              ///< By source.
};

/// Subscribes the invariants of `hns17`.
Algorithm::Invariants hns17_invariants;

}  // namespace congest::rivals
