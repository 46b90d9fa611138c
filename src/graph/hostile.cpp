#include "graph/hostile.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "graph/hash.hpp"
#include "graph/integer_roots.hpp"
#include "graph/reversed_bits.hpp"

namespace congest {
namespace {

using Arcs = std::vector<Edge>;
using Ids = std::span<const NodeId>;

std::vector<NodeId> ids_in_order(NodeId nodes) {
  std::vector<NodeId> ids(nodes);
  std::iota(ids.begin(), ids.end(), 0);
  return ids;
}

// Each wins a tie in `tuned` against all before it.
std::vector<NodeId> scrambled_ids(NodeId nodes) {
  std::vector<NodeId> ids = ids_in_order(nodes);
  std::ranges::sort(ids, {}, reversed_bits);
  return ids;
}

void add_path(Arcs& arcs, Ids path, std::uint64_t weight) {
  for (std::size_t i = 1; i < path.size(); ++i) arcs.push_back({path[i - 1], path[i], weight});
}

void add_two_way_path(Arcs& arcs, std::vector<NodeId> path) {
  add_path(arcs, path, 1);
  std::ranges::reverse(path);
  add_path(arcs, path, 1);
}

// A label that leaves `gate` runs down the `chain` and improves the `other` gate's in each round.
void add_corrections(Arcs& arcs, NodeId gate, Ids chain, NodeId other) {
  std::uint64_t shortcut = chain.size() + 1;
  arcs.push_back({gate, other, shortcut});
  NodeId tail = gate;
  for (const NodeId link : chain) {
    arcs.push_back({std::exchange(tail, link), link, 0});
    arcs.push_back({link, other, --shortcut});
  }
}

// The first two of `ids` are the gates, and their chains follow. Returns the rest.
Ids add_gates(Arcs& arcs, Ids ids, std::size_t chain) {
  add_corrections(arcs, ids[0], ids.subspan(2, chain), ids[1]);
  add_corrections(arcs, ids[1], ids.subspan(2 + chain, chain), ids[0]);
  return ids.subspan(2 + (2 * chain));
}

void draw_trap(Arcs& arcs, NodeId nodes) {
  const std::vector<NodeId> ids = ids_in_order(nodes);
  const std::uint64_t chain = nodes / 4;
  // Each source is so much farther than the one before that all its corrections come later.
  std::uint64_t rank = 0;
  for (const NodeId source : add_gates(arcs, ids, chain)) {
    arcs.push_back({source, source % 2, ++rank * (chain + 2)});
  }
}

void draw_scrambled(Arcs& arcs, NodeId nodes) { add_two_way_path(arcs, scrambled_ids(nodes)); }

void draw_funnel(Arcs& arcs, NodeId nodes) {
  std::vector<NodeId> ids = scrambled_ids(nodes);
  std::ranges::reverse(ids);
  const std::uint64_t chain = nodes / 16;
  const Ids rest = add_gates(arcs, ids, chain);
  const std::vector<NodeId> sources(rest.rbegin(), rest.rend());
  const std::array paths = {Ids(sources).first(sources.size() - (nodes / 5)),
                            Ids(sources).last(nodes / 5)};
  for (std::size_t side = 0; side < paths.size(); ++side) {
    const Ids path = paths.at(side);
    add_path(arcs, path, 2 * (chain + 2));
    if (!path.empty()) arcs.push_back({path.back(), ids[side], (2 + side) * (chain + 2)});
  }
}

void draw_kite(Arcs& arcs, NodeId nodes) {
  const NodeId hub = nodes / 8;
  // The tail starts at the leader. Its arcs alternate, so it adds depth and no long path.
  for (NodeId v = 0; v < hub; ++v) arcs.push_back({v + (v % 2), v + 1 - (v % 2), 1});
  const NodeId rim = nodes - hub - 1;
  const auto on_rim = [&](std::uint64_t place) {
    return static_cast<NodeId>(hub + 1 + (place % rim));
  };
  const std::uint64_t spoke = ceil_sqrt(nodes) / 2;
  for (std::uint64_t place = 0; place < rim; ++place) {
    arcs.push_back({hub, on_rim(place), spoke});
    arcs.push_back({on_rim(place), hub, spoke});
    arcs.push_back({on_rim(place), on_rim(place + 1), 1});
    arcs.push_back({on_rim(place), on_rim(2 * place), nodes});  // On no shortest path.
  }
}

void draw_cascade(Arcs& arcs, NodeId nodes) {
  const NodeId sink = nodes - 1;
  add_path(arcs, ids_in_order(sink), 1);
  for (NodeId v = 0; v < sink; ++v) arcs.push_back({v, sink, std::uint64_t{2} * (sink - v)});
  arcs.push_back({sink, 0, 1});
}

void draw_fan(Arcs& arcs, NodeId nodes) {
  for (NodeId v = 1; v < nodes; ++v) arcs.push_back({(v - 1) / 2, v, 1});
}

void draw_rake(Arcs& arcs, NodeId nodes) {
  constexpr NodeId teeth = 3;
  const NodeId hubs = nodes < 8 ? 0 : 2;
  // Where ids follow a pattern, one sample meets nearly all paths.
  std::vector<NodeId> path = ids_in_order(nodes - hubs);
  std::ranges::stable_sort(path.begin() + 1, path.end(), {},
                           [](NodeId id) { return mix(mix(0, id), id); });
  add_two_way_path(arcs, path);
  // The hubs keep off the first quarter, which starts at the leader.
  const Ids head = Ids(path).subspan(path.size() / 4);
  for (NodeId index = 0; index < hubs; ++index) {
    const NodeId hub = nodes - 1 - index;
    for (const NodeId source : head) arcs.push_back({source, hub, nodes / 8});
    for (NodeId tooth = index * teeth; tooth < (index + 1) * teeth; ++tooth) {
      arcs.push_back({hub, head[head.size() * tooth / hubs / teeth], nodes / 8});
    }
  }
}

// The handle is longer than the in-trees are high, so that some pairs are far.
void draw_broom(Arcs& arcs, NodeId nodes) {
  const auto handle = static_cast<NodeId>(ceil_cbrt(std::uint64_t{nodes} * nodes) + 2);
  for (NodeId v = 1; v < nodes; ++v) arcs.push_back({std::min(v, handle) - 1, v, 1});
}

}  // namespace

Graph hostile_graph(Family family, NodeId nodes) {
  assert(is_hostile(family) && nodes > 0);
  constexpr std::array draw = {draw_trap,    draw_scrambled, draw_funnel, draw_kite,
                               draw_cascade, draw_fan,       draw_rake,   draw_broom};
  static_assert(plain_families + draw.size() == family_names.size());
  Arcs arcs;
  if (nodes > 1) draw.at(static_cast<std::size_t>(family) - plain_families)(arcs, nodes);
  return {nodes, Orientation::directed, std::move(arcs)};
}

}  // namespace congest
