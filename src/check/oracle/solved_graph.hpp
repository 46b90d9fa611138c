/// @file
/// What the checks know of a network from its graph alone, without trusting any node.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "../../congest/link.hpp"
#include "../../graph/graph.hpp"
#include "../round_bounds.hpp"
#include "../second_thread.hpp"
#include "oracle.hpp"

namespace congest::check {

/// A label in words, in the units of `graph`.
std::string describe_label(const Graph& graph, const Label& label);

/// Past this size, the checks of the trees from all sources do not keep the oracle's routes.
inline constexpr NodeId most_nodes_with_routes_kept = 2000;

/// A connected graph, with its true shortest paths. Two threads may use it at once.
class SolvedGraph {
 public:
  /// Finds links and levels at once, and shortest paths when they are first asked for.
  explicit SolvedGraph(Graph graph);

  /// The graph.
  [[nodiscard]] const Graph& graph() const { return graph_; }
  /// The number of nodes.
  [[nodiscard]] NodeId size() const { return graph_.size(); }
  /// n and D.
  [[nodiscard]] Scale scale() const { return {size(), depth_}; }
  /// A node's links, by port.
  [[nodiscard]] std::span<const Link> links(NodeId node) const { return links_[node]; }
  /// The neighbour at a port; `no_node` if there is no such port.
  [[nodiscard]] NodeId neighbour(NodeId node, Port port) const {
    return port < links_[node].size() ? links_[node][port].neighbour : no_node;
  }
  /// The fewest links between node 0 and this one.
  [[nodiscard]] Hops level(NodeId node) const { return levels_[node]; }

  /// The oracle's route. All routes from `source` are kept.
  [[nodiscard]] const Route& route(NodeId source, NodeId target) const {
    return routes_[source].get([&] { return routes_from(source); })[target];
  }
  /// The oracle's route from `root` to `node`, or with Direction::in from `node` to `root`.
  [[nodiscard]] const Route& route(NodeId root, NodeId node, Direction direction) const {
    return direction == Direction::out ? route(root, node) : route(node, root);
  }
  /// The oracle's routes by target, which this call does not keep.
  [[nodiscard]] std::vector<Route> routes_from(NodeId source) const;
  /// The least labels over paths of at most `hops` arcs from `root`, or to it.
  [[nodiscard]] std::vector<Label> within(Hops hops, NodeId root, Direction direction) const;

  /// A label in words, in the units of the input.
  [[nodiscard]] std::string describe(const Label& label) const {
    return describe_label(graph_, label);
  }

 private:
  void find_links();
  void find_levels();

  Graph graph_;
  std::vector<std::vector<Link>> links_;
  std::vector<Hops> levels_;
  Hops depth_ = 0;
  Lazy<Oracle> oracle_;
  std::vector<Lazy<std::vector<Route>>> routes_;
};

}  // namespace congest::check
