/// @file
/// The input: a weighted graph with named nodes.
#pragma once

#include <string>
#include <vector>

#include "label.hpp"
#include "weight.hpp"

namespace congest {

/// An arc of a directed graph, or an edge of an undirected one.
struct Edge {
  NodeId from = 0;  ///< The tail.
  NodeId to = 0;    ///< The head.
  Weight weight;    ///< In units of 1 / Graph::denominator.

  /// Orders by tail, head and weight.
  friend std::strong_ordering operator<=>(const Edge&, const Edge&) = default;
};

/// Where a node is drawn; y points up. No algorithm reads it.
struct Position {
  double x = 0;  ///< Or longitude.
  double y = 0;  ///< Or latitude.
};

/// Whether edges are one-way.
enum class Orientation : bool {
  undirected,  ///< An edge is an arc each way.
  directed,    ///< An edge is one arc.
};

/// A simple weighted graph on the nodes 0 to size() - 1.
///
/// @code
/// const Graph triangle(3, Orientation::directed, {{0, 1, 5}, {1, 2, 0}, {2, 0, 7}});
/// @endcode
class Graph {
 public:
  /// The graph without nodes.
  Graph() = default;
  /// A graph whose nodes are named by their ids. Self-loops are dropped, and the lightest of
  /// parallel edges is kept. Every weight is to be divided by `denominator`.
  /// @param size The number of nodes.
  /// @param orientation Whether an edge is one arc or two.
  /// @param edges In any order.
  /// @param denominator The unit of the weights is one over this number.
  /// @throws std::invalid_argument if an end of an edge is no node, or the denominator is zero.
  Graph(NodeId size, Orientation orientation, std::vector<Edge> edges, Weight denominator = 1);

  /// The number of nodes, n.
  [[nodiscard]] NodeId size() const { return size_; }
  /// Whether edges are one-way.
  [[nodiscard]] bool directed() const { return orientation_ == Orientation::directed; }
  /// The edges in increasing order. An undirected edge appears once, with from < to.
  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  /// The arcs in increasing order. An undirected edge appears in both directions.
  [[nodiscard]] std::vector<Edge> arcs() const;
  /// A Weight w stands for the number w / denominator().
  [[nodiscard]] const Weight& denominator() const { return denominator_; }

  /// The node's name in its file, else its id in decimal.
  [[nodiscard]] std::string name(NodeId node) const;
  /// Names the nodes, in id order. @throws std::invalid_argument unless there is one for each.
  void set_names(std::vector<std::string> names);
  /// One position per node, or none.
  [[nodiscard]] const std::vector<Position>& positions() const { return positions_; }
  /// Places the nodes, in id order. @throws std::invalid_argument unless there is one for each.
  void set_positions(std::vector<Position> positions);

 private:
  NodeId size_ = 0;
  Orientation orientation_ = Orientation::undirected;
  std::vector<Edge> edges_;
  Weight denominator_ = 1;
  std::vector<std::string> names_;
  std::vector<Position> positions_;
};

}  // namespace congest
