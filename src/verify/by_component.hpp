/// @file
/// The certificates and the oracle of each component, so that the work for one source follows the
/// size of its component and not that of the graph.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "../check/certificate/certificate.hpp"
#include "../check/certificate/distance_certificate.hpp"
#include "../check/oracle/oracle.hpp"
#include "../graph/components.hpp"
#include "../io/tables/read_table.hpp"

namespace congest {

/// One weakly connected component. Its members number the nodes by their places in `nodes`.
struct CertifiedComponent : Component {
  Certificate certificate{graph};                   ///< For routes with hops.
  DistanceCertificate distance_certificate{graph};  ///< For routes without.
  std::unique_ptr<Oracle> oracle;                   ///< Made when it is first needed.
};

/// A graph's components. Its functions take the nodes' ids in the whole graph.
class ByComponent {
 public:
  /// Copies what it needs of the graph.
  explicit ByComponent(const Graph& graph);

  /// The component that holds `node`.
  [[nodiscard]] const CertifiedComponent& of(NodeId node) const {
    return components_[component_[node]];
  }
  /// The number that `node` has in its component.
  [[nodiscard]] NodeId place_of(NodeId node) const { return place_[node]; }
  /// Whether two nodes are in one component.
  [[nodiscard]] bool joins(NodeId one, NodeId other) const {
    return component_[one] == component_[other];
  }

  /// The routes that `claims` give from `source`, in the numbers of its component. A target without
  /// a claim has no path. There is no result if a claim leads out of the component.
  [[nodiscard]] std::optional<std::vector<Route>> claimed_routes(
      NodeId source, std::span<const io::TableClaim> claims) const;
  /// The oracle's routes to all nodes of the graph. They last until the next call.
  const std::vector<Route>& true_routes(NodeId source);

 private:
  std::vector<CertifiedComponent> components_;
  std::vector<NodeId> component_;  // By node.
  std::vector<NodeId> place_;      // By node.
  std::vector<Route> truth_;       // From `last_source_`.
  NodeId last_source_ = 0;
};

}  // namespace congest
