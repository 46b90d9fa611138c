/// @file
/// The steps that several rivals share. Each books its own rounds.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "../../apsp/run.hpp"
#include "../../primitives/news_queue.hpp"
#include "events.hpp"

namespace congest::rivals {

/// One route for each source of a search, in their order.
using Routes = std::vector<Route>;
/// A node's links, with the weights that the steps are to use.
using Links = std::vector<Link>;
/// Holds the product of two counts.
__extension__ using Wide = unsigned __int128;

/// Runs `drive` after the leader's tree. A single node needs no rounds.
Outcome drive_with(PerNode<Routes> (*drive)(Run&), Network& network, const Options& options,
                   const Observer& observer);
/// The same as an Algorithm::Driver.
template <auto Drive>
Outcome driver(Network& network, const Options& options, const Observer& observer) {
  return drive_with(Drive, network, options, observer);
}
/// What the proof notes allow the steps that the invariants have seen.
Algorithm::Bounds bounds;
/// Those of all rivals. Each follows its own event.
Algorithm::Invariants invariants;

/// The links with their true weights.
PerNode<Links> true_links(const Network& network);
/// The port of a neighbour.
Port port_to(const NodeView& node, NodeId neighbour);
/// The ids from 0 to n − 1.
std::vector<NodeId> everyone(const Network& network);
/// The position of a node in a sorted list, if it is there.
std::optional<std::uint32_t> index_in(const std::vector<NodeId>& sorted, NodeId node);
/// The least positive integer that is `enough`, as all greater ones are.
Count least_positive(const std::function<bool(Count)>& enough);

/// The greatest of the nodes' values.
struct Peak {
  Weight value;           ///< That value.
  NodeId node = no_node;  ///< The smallest id that has it.
};
/// Tells all nodes the Peak of their `values`. 2D rounds.
Peak peak_of(Run& run, const PerNode<Weight>& values);
/// Tells all nodes the greatest weight of an arc, or 1 if that is more. 2D rounds.
Weight greatest_weight(Run& run);

/// An item of a broadcast.
struct PairLabel {
  NodeId from = no_node;  ///< Where the path starts.
  NodeId to = no_node;    ///< Where it ends.
  Label label;            ///< Its length.
};
/// Gives every node the items of all nodes. At most 4D rounds, and one per item.
std::vector<PairLabel> share_labels(Run& run, const PerNode<std::vector<PairLabel>>& items);

/// What a node has drawn.
struct Lot {
  NodeId node = no_node;    ///< Its id.
  std::uint32_t level = 0;  ///< Among centres and other nodes, a centre has 1.
  Count draw = 0;           ///< r, below n².
};
/// All nodes' lots, by id.
using Lots = std::vector<Lot>;
/// Λ = ⌈log₂ n⌉
Count log_of(NodeId nodes);
/// Each node draws its level, and tells all. At most 4D + n rounds, as for the next two.
Lots draw_levels(Run& run);
/// Each node becomes a centre with probability 1 / `one_in`, and tells all its lot.
Lots draw_centres(Run& run, Count one_in);
/// The same, but only the centres speak, and only their ids.
std::vector<NodeId> draw_centre_ids(Run& run, Count one_in);
/// The nodes of one level, in increasing order.
std::vector<NodeId> at_level(const Lots& lots, std::uint32_t level);
/// The random delay of a node's items in ranked queues, below n.
inline Count delay_of(const Lots& lots, NodeId node) { return lots[node].draw % lots.size(); }
/// The `usual` first limit, or what the options ask for. Shows Sampled.
Hops first_limit(Run& run, Count usual);
/// A limit doubled so many `times`, up to n − 1.
Hops doubled(const Run& run, Hops limit, unsigned times);

/// Calls `attempt(failures)` until it has a result.
template <class Attempt>
auto until_checked(Run& run, const Attempt& attempt) {
  for (unsigned failures = 0;; ++failures) {
    run.observer.show(TryBegun{failures});
    if (auto result = attempt(failures)) return std::move(*result);
  }
}

/// A node's state in a search, besides its labels.
struct Frontier {
  std::vector<Hops> steps;  ///< By source: the arcs since a seed.
  NewsQueue queue;          ///< The sources that have news.

  /// Has a source wait for its turn, after so many steps.
  void queue_up(std::uint32_t source, Hops taken) {
    steps[source] = taken;
    queue.push(source);
  }
};
/// Gives each source the empty path, and no node anything else.
PerNode<Labels> labels_at(const Network& network, const std::vector<NodeId>& sources);
/// Makes a seed of every finite label.
PerNode<Frontier> seed_all(const Network& network, const PerNode<Labels>& labels);
/// Carries what the `frontiers` have queued at most k arcs further. At most sk rounds and a wave.
void continue_search(Run& run, const PerNode<Links>& links, const Search& search,
                     PerNode<Labels>& labels, PerNode<Frontier>& frontiers);
/// The same from the finite labels in `seeds`.
PerNode<Labels> search_from_seeds(Run& run, const PerNode<Links>& links, const Search& search,
                                  PerNode<Labels> seeds);
/// The same from the sources alone.
PerNode<Labels> search_from_sources(Run& run, const PerNode<Links>& links, const Search& search);

/// The routes, if all `labels` are true; towards the sources, `via` is the next node.
/// s + 2D rounds.
std::optional<PerNode<Routes>> check_labels(Run& run, const PerNode<Links>& links,
                                            const std::vector<NodeId>& sources, Direction direction,
                                            const PerNode<Labels>& labels);
/// The greatest hops in `labels`, up to n − 1, if all distances are true. n + 2D rounds.
/// @pre Each label is that of a walk, from the source at its position.
std::optional<Count> check_distances(Run& run, const PerNode<Links>& links,
                                     const PerNode<Labels>& labels);

/// What the nodes know of the centres.
struct Served {
  PerNode<Routes> toward;  ///< The true routes to the centres.
  PerNode<Labels> seeds;   ///< By source: at a centre all true labels, else its own empty path.
};
/// Gives the centres their labels from all sources. `search_toward(failures)` is a search from
/// them on reversed arcs, which is exact after enough failures.
Served serve_centres(Run& run, const PerNode<Links>& links, const Lots& lots,
                     const std::function<PerNode<Labels>(unsigned)>& search_toward);
/// Its second half, which adds to `seeds` the labels from the sources that are no centres.
void deliver(Run& run, const PerNode<Links>& links, const Lots& lots, const PerNode<Routes>& toward,
             PerNode<Labels>& seeds);

}  // namespace congest::rivals
