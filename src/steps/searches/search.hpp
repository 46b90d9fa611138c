/// @file
/// Searches from many sources at once, and the check that tells all nodes whether they went far
/// enough.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "../../primitives/news_queue.hpp"
#include "common.hpp"

namespace congest::rivals {

/// A search from several sources at once.
struct Search {
  std::vector<NodeId> sources;  ///< In increasing order.
  Direction direction;          ///< Of the paths.
  Hops limit;                   ///< k, the most arcs from a start.
  std::vector<NodeId> started;  ///< The nodes that start with all their true labels.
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

/// A node's state in a search, besides its labels.
struct Frontier {
  std::vector<Hops> arcs;  ///< By source: the arcs since a start.
  NewsQueue queue;         ///< The sources that have news.

  /// Has a source wait for its turn, after so many arcs.
  void queue_up(std::uint32_t source, Hops taken) {
    arcs[source] = taken;
    queue.push(source);
  }
};
/// Gives each source the empty path, and no node anything else.
PerNode<Labels> labels_at(const Network& network, const std::vector<NodeId>& sources);
/// Makes a start of every finite label.
PerNode<Frontier> start_all(const Network& network, const PerNode<Labels>& labels);
/// Carries what the `frontiers` have queued at most k arcs further. At most sk rounds and a wave.
void continue_search(Run& run, const PerNode<Links>& links, const Search& search,
                     PerNode<Labels>& labels, PerNode<Frontier>& frontiers);
/// Runs a search from the finite labels in `starts`.
PerNode<Labels> search_from_starts(Run& run, const PerNode<Links>& links, const Search& search,
                                   PerNode<Labels> starts);
/// Runs a search from the sources alone.
PerNode<Labels> search_from_sources(Run& run, const PerNode<Links>& links, const Search& search);

/// The routes, if all `labels` are true; towards the sources, `via` is the next node.
/// s + 2D rounds.
std::optional<PerNode<Routes>> check_labels(Run& run, const PerNode<Links>& links,
                                            const std::vector<NodeId>& sources, Direction direction,
                                            const PerNode<Labels>& labels);
/// The greatest hops in `labels`, up to n − 1, if all distances are true. n + 2D rounds.
/// The verdict is sound if each label is that of a walk from the source at its position.
std::optional<Count> check_distances(Run& run, const PerNode<Links>& links,
                                     const PerNode<Labels>& labels);

}  // namespace congest::rivals
