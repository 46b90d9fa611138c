/// @file
/// Certifies routes by local conditions alone, with no search.
///
/// The routes from a source are right exactly when every one of them meets the conditions. Hops
/// fall by one along tight last edges, so these lead back to the source and each label is that of
/// a real path. No arc improves a label, so by induction along any path, none is shorter.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "../../graph/graph.hpp"
#include "../../graph/table.hpp"

namespace congest {

/// The condition that a route breaks. Of several, the first in this list is reported.
enum class Flaw : std::uint8_t {
  source_not_zero,  ///< The source's own route is not distance 0, 0 hops and no last edge.
  improvable,       ///< An arc offers a smaller (distance, hops), or reaches an unreachable node.
  not_blank,        ///< An unreachable node has a distance or a last edge.
  not_tight,        ///< The last edge is no arc, or does not add its weight and one hop.
  other_tie,        ///< The route is right, but an arc from a smaller id is tight too.
};

/// Which of several tight last edges is accepted.
enum class Ties : bool {
  any,          ///< Any; every right table passes.
  smallest_id,  ///< That from the smallest id; exactly one table passes.
};

/// A route that breaks a condition. The fault may lie in a neighbour's route instead.
struct FlawedRoute {
  NodeId target = 0;            ///< Where it leads.
  Flaw flaw = Flaw::not_tight;  ///< What it breaks.
};

/// The conditions for one graph.
///
/// @code
/// const Certificate certificate(graph);
/// const bool right = !certificate.first_flaw(source, routes, Ties::smallest_id);
/// @endcode
class Certificate {
 public:
  /// Copies the graph's arcs.
  explicit Certificate(const Graph& graph);

  /// Checks one route. `route_to(node)` gives the route from `source`, and is asked only about
  /// `target` and its in-neighbours, so a target's column needs only their columns.
  template <class RouteTo>
  [[nodiscard]] std::optional<Flaw> flaw_at(NodeId source, NodeId target,
                                            const RouteTo& route_to) const {
    const Route& route = route_to(target);
    if (target == source) {
      return route == Route{0, 0, no_node} ? std::nullopt : std::optional(Flaw::source_not_zero);
    }
    const Label label = route.label();
    NodeId first_tight = no_node;
    bool via_is_tight = false;
    for (const Edge& arc : arcs_into_[target]) {
      const Route& before = route_to(arc.from);
      if (!before.reachable()) continue;
      const auto offer = compare_joined(before.label(), arc.weight, 1, label);
      if (offer < 0) return Flaw::improvable;
      if (offer == 0 && first_tight == no_node) first_tight = arc.from;
      if (offer == 0 && arc.from == route.via) via_is_tight = true;
    }
    if (!route.reachable()) return route == Route{} ? std::nullopt : std::optional(Flaw::not_blank);
    if (!via_is_tight) return Flaw::not_tight;
    return route.via == first_tight ? std::nullopt : std::optional(Flaw::other_tie);
  }

  /// Checks all routes from `source`, which are indexed by target, and gives the first flawed one.
  /// @throws std::invalid_argument unless `source` is a node and there is one route per node.
  [[nodiscard]] std::optional<FlawedRoute> first_flaw(NodeId source, std::span<const Route> routes,
                                                      Ties ties) const;

  /// For routes that come with hops alone: gives each the first tight last edge, if it has one.
  void fill_last_edges(NodeId source, std::span<Route> routes) const;

 private:
  std::vector<std::vector<Edge>> arcs_into_;  // By head, in the order of their tails.
};

}  // namespace congest
