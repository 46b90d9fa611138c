// Every labelled graph of a small size, in a fixed order.
#pragma once

#include <cstdint>

#include "congest/model.hpp"
#include "support/trials/trial.hpp"

namespace congest::test {

// Each pair of nodes has no edge, or one of weight 0 to `heaviest`. Each graph comes with h = 1 and
// with h = 2.
struct Census {
  NodeId nodes = 1;
  Orientation orientation = Orientation::directed;
  std::uint64_t heaviest = 1;

  [[nodiscard]] Count size() const;
  [[nodiscard]] Trial operator[](Count index) const;
};

constexpr Census digraphs(NodeId nodes) { return {nodes, Orientation::directed, 1}; }
constexpr Census undirected_graphs(NodeId nodes) { return {nodes, Orientation::undirected, 2}; }

}  // namespace congest::test
