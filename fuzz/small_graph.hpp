// Turns bytes into a small graph.
#pragma once

#include <algorithm>
#include <vector>

#include "graph/generators.hpp"
#include "graph/graph.hpp"
#include "target.hpp"

namespace congest::fuzz {

// Mostly 0 to 3, for ties; else a power of two, a value near 2^63, or one of 200 bits.
inline Weight take_weight(Bytes& bytes) {
  const std::uint64_t code = bytes.below(256);
  if (code < 160) return code % 4;
  if (code < 192) return code - 156;
  if (code < 232) return std::uint64_t{1} << (code - 192);
  if (code < 248) return (std::uint64_t{1} << 63U) + code - 240;
  return Weight::from_digits("1606938044258990275541962092341162602522202993782792835301376") +
         code;
}

// No edges or those of a family, which has the long paths that random edges seldom make; then up
// to `most_edges` more, three bytes each.
inline Graph take_graph(Bytes& bytes, NodeId most_nodes, std::size_t most_edges) {
  const NodeId size = 1 + bytes.below(most_nodes);
  const Orientation orientation = bytes.flag() ? Orientation::directed : Orientation::undirected;
  const std::uint32_t family = bytes.below(plain_families + 3);
  const std::uint32_t weights = bytes.below(256);
  const Weight denominator = Weight(1) + take_weight(bytes);
  std::vector<Edge> edges;
  if (family >= 3) {
    const std::uint64_t least = weights % 2;
    const std::uint64_t spread = (std::uint64_t{1} << (weights / 2 % 4 * 2)) / 2;
    edges = generate({static_cast<Family>(family - 3), size, weights / 8, least, least + spread,
                      orientation})
                .edges();
  }
  for (std::size_t added = 0; added < most_edges && !bytes.empty(); ++added) {
    edges.push_back({bytes.below(size), bytes.below(size), take_weight(bytes)});
  }
  return {size, orientation, edges, denominator};
}

}  // namespace congest::fuzz
