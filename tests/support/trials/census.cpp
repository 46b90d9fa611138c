#include "support/trials/census.hpp"

#include <utility>
#include <vector>

namespace congest::test {

Count Census::size() const {
  const NodeId pairs = nodes * (nodes - 1) / (orientation == Orientation::directed ? 1 : 2);
  Count trials = 2;
  for (NodeId pair = 0; pair < pairs; ++pair) trials *= heaviest + 2;
  return trials;
}

Trial Census::operator[](Count index) const {
  const Hops hops = index % 2 == 0 ? 1 : 2;
  index /= 2;
  std::vector<Edge> edges;
  for (NodeId from = 0; from < nodes; ++from) {
    for (NodeId to = orientation == Orientation::directed ? 0 : from; to < nodes; ++to) {
      if (to == from) continue;
      if (const Count digit = index % (heaviest + 2)) edges.push_back({from, to, digit - 1});
      index /= heaviest + 2;
    }
  }
  return {{nodes, orientation, std::move(edges)}, {.hops = hops}};
}

}  // namespace congest::test
