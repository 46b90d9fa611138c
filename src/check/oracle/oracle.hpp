/// @file
/// The reference answer: Boost.Graph's Dijkstra, on plain Boost.Multiprecision integers. It shares
/// no arithmetic with Weight and no code with the algorithms.
#pragma once

#include <memory>
#include <vector>

#include "../../graph/graph.hpp"
#include "../../graph/table.hpp"

namespace congest {

/// Answers for one graph, one source at a time.
class Oracle {
 public:
  /// Copies what it needs of the graph.
  explicit Oracle(const Graph& graph);
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;
  ~Oracle();

  /// By target: the least distance, the fewest hops at that distance, and the smallest id from
  /// which such a path can arrive.
  [[nodiscard]] std::vector<Route> routes_from(NodeId source) const;

 private:
  struct Search;
  std::unique_ptr<const Search> search_;
};

}  // namespace congest
