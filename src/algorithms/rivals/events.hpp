/// @file
/// What the rivals of the paper's Table 1 show their observer. spec/rivals.md has the symbols.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "../../congest/knowledge.hpp"
#include "../../congest/link.hpp"

/// Our reconstructions of the algorithms in the paper's Table 1. Not a stable interface.
namespace congest::rivals {

/// The names under which their rounds are booked.
namespace part {
inline constexpr std::string_view sampling = "sampling";           ///< Levels or centres.
inline constexpr std::string_view weights = "size of weights";     ///< W, β or the first Δ.
inline constexpr std::string_view searches = "searches";           ///< Ended by a wave.
inline constexpr std::string_view timed = "timed searches";        ///< Of a fixed length.
inline constexpr std::string_view checks = "checks";               ///< With the last edges.
inline constexpr std::string_view filter = "filtered broadcasts";  ///< Of `bn19`.
inline constexpr std::string_view closure = "centre distances";    ///< Their broadcast.
inline constexpr std::string_view delivery = "delivery";           ///< To the centres.
inline constexpr std::string_view lists = "lists";                 ///< Sorted and pipelined.
inline constexpr std::string_view trees = "trees";                 ///< From the lists.
inline constexpr std::string_view blockers = "blockers";           ///< Their choice.
inline constexpr std::string_view onward = "through blockers";     ///< Searches and a broadcast.
inline constexpr std::string_view nearest = "nearest centres";     ///< And the shortcuts' weights.
inline constexpr std::string_view shortcuts = "shortcuts";         ///< The broadcasts over them.
}  // namespace part

/// One label for each source of a search, in their order.
using Labels = std::vector<Label>;

/// A search from several sources at once.
struct Search {
  std::vector<NodeId> sources;  ///< In increasing order.
  Direction direction;          ///< Of the paths.
  Hops limit;                   ///< k, the most steps from a seed.
  std::vector<NodeId> seeded;   ///< The nodes that start with all their true labels.
};

/// The nodes have drawn, and all know the outcome.
struct Sampled {
  Hops limit;  ///< The first k. The sample does no work unless a shortest path has more hops.
};

/// A Las Vegas step begins.
struct TryBegun {
  unsigned failures;  ///< The tries before this one.
};

/// A search that a wave ends is over.
struct Searched {
  const Search& search;           ///< What was asked for.
  const PerNode<Labels>& labels;  ///< What it found.
};

/// The nodes have compared their labels with their neighbours'.
struct Checked {
  const std::vector<NodeId>& sources;  ///< Of the labels.
  Direction direction;                 ///< Of the paths.
  const PerNode<Labels>& labels;       ///< What was checked.
  bool with_hops;                      ///< Else only the distances were.
  bool passed;                         ///< The verdict.
};

/// A phase on ranked queues is over.
struct RanksServed {
  std::string_view part;         ///< Where it is booked.
  Count ranks;                   ///< R, which is above every rank.
  const PerNode<Count>& crowds;  ///< The most items of one rank in one of the node's queues.
  Round rounds;                  ///< With the wave.
};

/// The best path from a source that passes a node of a higher level.
struct Through {
  Label label;               ///< Of all of it.
  NodeId between = no_node;  ///< That node.
};

/// A pass of the filtered broadcast is over.
struct Filtered {
  const std::vector<NodeId>& between;            ///< The nodes of this pass and the earlier ones.
  const PerNode<Labels>& near;                   ///< From the phase's search.
  const PerNode<std::vector<Through>>& through;  ///< By source, likewise.
};

/// The centres have broadcast their labels for each other.
struct CentresJoined {
  Count centres;  ///< q
};

/// The delivery has found the greatest load.
struct LoadsCounted {
  Count centres;  ///< q
  Count relays;   ///< ρ, so far.
};

/// The delivery is over.
struct Delivered {
  const std::vector<NodeId>& centres;  ///< In increasing order.
  const PerNode<Count>& loads;         ///< From the last count.
  const PerNode<Count>& sent;          ///< The messages of the last step.
  const PerNode<Labels>& labels;       ///< By source.
};

/// A combine has measured the weights.
struct WeightsMeasured {
  bool by_searches;  ///< Whether it followed a search from node 0 and one towards it.
};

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

/// Lists(h, Δ) is over.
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

/// The weights are now cut short.
struct ScaleBegun {
  Count dropped_bits;  ///< β − i
};

/// A node's part in a timed search.
struct Punctuality {
  bool late = false;                 ///< Whether a slot ended while one of its triples waited.
  std::vector<std::uint32_t> sends;  ///< By source.
};

/// A timed search is over.
struct TimedSearched {
  const Search& search;                     ///< What was asked for.
  Count most_excess;                        ///< M
  Round slot_rounds;                        ///< c
  const PerNode<Labels>& labels;            ///< What it found.
  const PerNode<Punctuality>& punctuality;  ///< How it went.
};

/// A scale is over.
struct ScaleDone {
  Count most_excess;                          ///< The M that it used.
  const PerNode<std::vector<Weight>>& bases;  ///< By source.
  const PerNode<Labels>& labels;              ///< Likewise.
};

/// A centre, as another node knows it.
struct NearCentre {
  Label label;              ///< Of the path from it.
  NodeId centre = no_node;  ///< Its id.

  /// Orders by label, then by id.
  friend std::strong_ordering operator<=>(const NearCentre&, const NearCentre&) = default;
};

/// Each node knows its nearest centres, and all know the shortcuts.
struct NearestFound {
  const std::vector<NodeId>& centres;               ///< In increasing order.
  Count shortcuts;                                  ///< κ
  const PerNode<std::vector<NearCentre>>& nearest;  ///< In increasing order.
};

/// The iterations over the shortcuts are over.
struct Iterated {
  const std::vector<NodeId>& centres;  ///< In increasing order.
  Count shortcuts;                     ///< κ
  Hops limit;                          ///< k
  Count iterations;                    ///< How many there were.
  const PerNode<Labels>& labels;       ///< By source.
};

/// The lists for equal weights are over.
struct HopsListed {
  const PerNode<std::vector<ListEntry>>& sent;  ///< In that order, without distances.
  const PerNode<std::vector<Round>>& settled;   ///< By source: whose mail last changed the route.
};

}  // namespace congest::rivals
