#include "graph/graph.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace congest {

Graph::Graph(NodeId size, Orientation orientation, std::vector<Edge> edges, Weight denominator)
    : size_(size),
      orientation_(orientation),
      edges_(std::move(edges)),
      denominator_(std::move(denominator)) {
  if (denominator_ == 0) throw std::invalid_argument("a graph's denominator cannot be zero");
  for (Edge& edge : edges_) {
    if (edge.from >= size || edge.to >= size) {
      throw std::invalid_argument("an edge ends at node " +
                                  std::to_string(std::max(edge.from, edge.to)) +
                                  " of a graph with " + std::to_string(size) + " nodes");
    }
    if (!directed() && edge.to < edge.from) std::swap(edge.from, edge.to);
  }
  std::erase_if(edges_, [](const Edge& edge) { return edge.from == edge.to; });
  std::sort(edges_.begin(), edges_.end());
  const auto parallel = [](const Edge& a, const Edge& b) {
    return a.from == b.from && a.to == b.to;
  };
  edges_.erase(std::unique(edges_.begin(), edges_.end(), parallel), edges_.end());
}

std::vector<Edge> Graph::arcs() const {
  std::vector<Edge> arcs = edges_;
  if (directed()) return arcs;
  for (const Edge& edge : edges_) arcs.push_back({edge.to, edge.from, edge.weight});
  std::sort(arcs.begin(), arcs.end());
  return arcs;
}

std::string Graph::name(NodeId node) const {
  return names_.empty() ? std::to_string(node) : names_.at(node);
}

void Graph::set_names(std::vector<std::string> names) {
  if (names.size() != size_) throw std::invalid_argument("a graph needs one name per node");
  names_ = std::move(names);
}

void Graph::set_positions(std::vector<Position> positions) {
  if (positions.size() != size_) throw std::invalid_argument("a graph needs one position per node");
  positions_ = std::move(positions);
}

}  // namespace congest
