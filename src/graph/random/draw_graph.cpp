#include "graph/random/draw_graph.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "graph/generators.hpp"

namespace congest::detail {
namespace {

// An edge's weight here is a factor, by which the drawn weight is multiplied.
using Shape = std::vector<Edge>;

Shape family_shape(Rng& rng, Family family, NodeId size, Orientation orientation) {
  return generate({family, size, rng.word(), 1, 1, orientation}).edges();
}

void add_chords(Rng& rng, Shape& shape, NodeId size, NodeId chords, NodeId heaviest) {
  for (NodeId chord = 0; chord < chords; ++chord) {
    shape.push_back({rng.below(size), rng.below(size), rng.between(1, heaviest)});
  }
}

Shape long_path_shape(Rng& rng, NodeId size, Orientation orientation) {
  Shape shape = family_shape(rng, rng.among({Family::path, Family::ring}), size, orientation);
  add_chords(rng, shape, size, rng.below(3), 2 * size);
  return shape;
}

Shape hub_shape(Rng& rng, NodeId size, Orientation orientation) {
  if (rng.one_in(2)) {
    return family_shape(rng, rng.among({Family::wheel, Family::grid}), size, orientation);
  }
  // Short legs on a few hubs in a row.
  const NodeId hubs = rng.between(1, 4);
  Shape shape;
  for (NodeId node = 1; node < size; ++node) {
    const NodeId parent = node < hubs || rng.one_in(2) ? node - 1 : rng.below(hubs);
    shape.push_back({node, parent, 1});
    shape.push_back({parent, node, 1});
  }
  return shape;
}

// Arcs that skip ahead along a free chain cost something, so the chain wins, but only late.
Shape detour_shape(Rng& rng, NodeId size) {
  Shape shape;
  for (NodeId node = 1; node < size; ++node) {
    shape.push_back({node - 1, node, rng.one_in(6) ? 1U : 0U});
    for (NodeId skips = rng.below(3); skips > 0; --skips) {
      shape.push_back({node - rng.between(1, std::min<NodeId>(node, 7)), node, 1});
    }
  }
  add_chords(rng, shape, size, rng.below(3), 1);
  return shape;
}

Shape draw_shape(Rng& rng, GraphKind kind, NodeId size, Orientation orientation) {
  if (kind == GraphKind::any && rng.one_in(3)) {
    kind = rng.among({GraphKind::long_paths, GraphKind::hubs, GraphKind::detours});
  }
  if (kind == GraphKind::long_paths) return long_path_shape(rng, size, orientation);
  if (kind == GraphKind::hubs) return hub_shape(rng, size, orientation);
  if (kind == GraphKind::detours) return detour_shape(rng, size);
  if (rng.one_in(2)) {
    const auto family = static_cast<Family>(rng.below(plain_families));
    return family_shape(rng, family, size, orientation);
  }
  Shape shape;
  add_chords(rng, shape, size, rng.below(4 * std::size_t{size}), 1);
  return shape;
}

Weight doubled(Weight weight, unsigned times) {
  for (; times > 0; --times) weight = weight + weight;
  return weight;
}

Weight times(const Weight& weight, std::uint64_t factor) {
  Weight product;
  for (; factor > 0; --factor) product = product + weight;
  return product;
}

enum class Palette : std::uint8_t { unit, ties, zeros, spread, powers, word_edge, huge, fractions };
constexpr std::uint32_t palettes = 8;
constexpr std::uint64_t common_denominator = 420;

Weight draw_weight(Rng& rng, Palette palette, const Weight& huge) {
  switch (palette) {
    case Palette::unit:
      return 1;
    case Palette::ties:
      return rng.below(3);
    case Palette::zeros:
      return rng.one_in(4) ? 1U : 0U;
    case Palette::spread:
      return rng.between(1, 100);
    case Palette::powers:
      return doubled(1, rng.below(24));
    case Palette::word_edge:  // Sums cross 2^63 and 2^64.
      return doubled(1, rng.between(61, 64)) + rng.below(3);
    case Palette::huge:  // Only the last bits tell paths of equal hops apart.
      return times(huge, rng.between(1, 2)) + rng.below(3);
    case Palette::fractions: {
      const std::uint64_t numerator = rng.below(8);
      return numerator * common_denominator / rng.between(1, 7);
    }
  }
  return 0;
}

}  // namespace

Graph draw_graph(Rng& rng, GraphKind kind, NodeId most_nodes) {
  const NodeId size = std::max({rng.between(1, most_nodes), rng.between(1, most_nodes)});
  const bool directed = kind == GraphKind::detours ? !rng.one_in(8) : rng.one_in(2);
  const Orientation orientation = directed ? Orientation::directed : Orientation::undirected;
  Shape edges = draw_shape(rng, kind, size, orientation);

  std::vector<NodeId> ids(size);
  std::iota(ids.begin(), ids.end(), 0);
  if (!rng.one_in(4)) ids = rng.permutation(size);

  const auto palette = static_cast<Palette>(rng.below(palettes));
  const Weight huge = palette == Palette::huge ? doubled(rng.word() | (1ULL << 63U), 136) : 0;
  for (Edge& edge : edges) {
    edge = {ids[edge.from], ids[edge.to],
            times(draw_weight(rng, palette, huge), edge.weight.word())};
  }
  return {size, orientation, std::move(edges),
          palette == Palette::fractions ? common_denominator : 1};
}

}  // namespace congest::detail
