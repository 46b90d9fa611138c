/// @file
/// The output: a distance, a hop count and a last edge for every ordered pair of nodes.
#pragma once

#include <cstddef>
#include <vector>

#include "label.hpp"

namespace congest {

/// What a target knows about the shortest path to it from one source. The default is "no path".
struct Route {
  Weight distance;             ///< In units of 1 / Graph::denominator; zero if there is no path.
  Hops hops = Label::no_path;  ///< The fewest arcs on a path of that distance.
  NodeId via = no_node;        ///< The node before the target; none on the empty path.

  /// Whether there is a path.
  [[nodiscard]] bool reachable() const { return hops != Label::no_path; }
  /// The distance and hops.
  [[nodiscard]] Label label() const { return {distance, hops}; }
  /// Compares all fields.
  friend bool operator==(const Route&, const Route&) = default;
};

/// The routes of all pairs. They are stored by target, as the nodes of a network hold them, and
/// only between nodes of one component.
///
/// @code
/// const Route& route = table.route(source, target);
/// if (route.reachable()) std::cout << route.distance;
/// @endcode
class Table {
 public:
  /// A table on `size` nodes that holds no column yet.
  explicit Table(NodeId size = 0);

  /// Stores the columns of one component. `nodes` lists its members; `columns[t][s]` is the route
  /// from `nodes[s]` to `nodes[t]`, with `via` as an index into `nodes`. In a cluster, a column
  /// that another process holds is empty.
  void add_component(const std::vector<NodeId>& nodes, std::vector<std::vector<Route>> columns);
  /// Stores a component that has routes only from some `sources`, each given as an index into
  /// `nodes`. `columns[t][s]` is the route from the source at position s to `nodes[t]`.
  void add_component(const std::vector<NodeId>& nodes, std::vector<std::vector<Route>> columns,
                     const std::vector<NodeId>& sources);

  /// The number of nodes.
  [[nodiscard]] NodeId size() const { return static_cast<NodeId>(columns_.size()); }
  /// Whether this process has the routes to `target`. Outside a cluster, it has all.
  [[nodiscard]] bool holds(NodeId target) const {
    return !columns_[target].empty() || without_sources_[target];
  }
  /// Whether the run has computed the routes from `source`. For all pairs, every node is a source.
  [[nodiscard]] bool has_source(NodeId source) const { return row_[source] != no_node; }
  /// The route from `source` to `target`.
  /// @throws std::invalid_argument unless both are nodes, has_source(source) and holds(target)
  [[nodiscard]] const Route& route(NodeId source, NodeId target) const {
    detail::require(source < size() && target < size() && has_source(source) && holds(target),
                    "the table has no such route");
    return component_[source] == component_[target] ? columns_[target][row_[source]] : no_route_;
  }
  /// The nodes on the shortest path, from `source` to `target`; none if there is no path.
  [[nodiscard]] std::vector<NodeId> path(NodeId source, NodeId target) const;

 private:
  std::vector<NodeId> component_;  // By node: its component's first node.
  std::vector<NodeId> row_;        // By node: its index in its component's columns, if it has one.
  std::vector<bool> without_sources_;  // By node: whether its component has no source.
  std::vector<std::vector<Route>> columns_;
  Route no_route_;
};

}  // namespace congest
