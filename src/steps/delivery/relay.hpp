/// @file
/// Paths through a few relays, for Algorithms 8 and 9 alike. Full searches to and from each relay
/// r give x its δ(x, r) and c its δ(r, c); the first are broadcast, and c adds.
#pragma once

#include <vector>

#include "../../apsp/run.hpp"

namespace congest {

/// At each blocker: its own label, zero, and no path from any other source. Elsewhere: nothing.
PerNode<std::vector<Label>> no_labels_yet(const Network& network,
                                          const std::vector<NodeId>& blockers);

/// Gives each node its true label from, or to, each of the `roots`.
using FullSearch = PerNode<std::vector<Label>> (*)(Run&, const std::vector<NodeId>& roots,
                                                   Direction);
/// The FullSearch that gives each root n − 1 rounds in turn.
PerNode<std::vector<Label>> search_in_turn(Run&, const std::vector<NodeId>& roots, Direction);

/// Gives each blocker, for each source, the best label over paths through a relay. Two searches,
/// and one broadcast of at most n items per relay; no round without relays.
PerNode<std::vector<Label>> relay_to_blockers(Run& run, const std::vector<NodeId>& relays,
                                              const std::vector<NodeId>& blockers,
                                              FullSearch search = search_in_turn);

/// The first half of a path through a relay.
struct PathToRelay {
  NodeId source = 0;        ///< Where it starts.
  std::uint32_t relay = 0;  ///< Where it ends, by the position among the relays.
  Label label;              ///< Finite.
  /// What its words mean.
  static constexpr FieldNames field_names{
      {"from", FieldKind::node}, {"to relay", FieldKind::source}, distance_field, hops_field};
};

/// Broadcasts the `paths`. Each node that keeps `labels` by source lowers them by going on from
/// the relay, for which it has its labels `from_relays`.
void join_through_relays(Run& run, const PerNode<std::vector<PathToRelay>>& paths,
                         const PerNode<std::vector<Label>>& from_relays,
                         PerNode<std::vector<Label>>& labels);

/// Lowers each of the `labels` to the one in `other`, where that is better.
void keep_better(const Network& network, PerNode<std::vector<Label>>& labels,
                 const PerNode<std::vector<Label>>& other);

}  // namespace congest
