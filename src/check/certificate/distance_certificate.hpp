/// @file
/// Certifies distances that come without hops.
///
/// The distances from a source are right exactly when the source is at 0, no arc improves a
/// distance, and every finite one is reached from the source over tight arcs. Those arcs spell a
/// real path of that length, and by induction along any path none is shorter. A tight arc into
/// each node would not do, since a cycle of zeros could vouch for itself.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "../../graph/graph.hpp"
#include "../../graph/table.hpp"

namespace congest {

/// Which tight arcs may lead to a node.
enum class Follow : bool {
  any_arc,  ///< All; last edges are ignored.
  via,      ///< Only its last edge, which so must lie on a shortest path of any number of hops.
};

/// The conditions for one graph.
class DistanceCertificate {
 public:
  /// Copies the graph's arcs.
  explicit DistanceCertificate(const Graph& graph);

  /// A target at which the routes from `source` break a condition, if there is one. Their hops only
  /// say whether there is a path. @pre There is one route per node.
  [[nodiscard]] std::optional<NodeId> flawed_target(NodeId source, std::span<const Route> routes,
                                                    Follow follow = Follow::any_arc) const;

 private:
  std::vector<std::vector<Edge>> arcs_from_;  // By tail.
};

}  // namespace congest
