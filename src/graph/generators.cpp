#include "graph/generators.hpp"

#include <algorithm>
#include <bit>
#include <random>
#include <stdexcept>
#include <unordered_set>
#include <utility>
#include <vector>

#include "graph/big_integer.hpp"
#include "graph/hostile.hpp"
#include "graph/integer_roots.hpp"

namespace congest {
namespace {

// Collects a recipe's edges.
class Sketch {
 public:
  explicit Sketch(const Recipe& recipe) : recipe_(recipe), random_(recipe.seed) {}

  [[nodiscard]] NodeId size() const { return recipe_.nodes; }

  // Uniform in 0..limit. The standard fixes the engine's output but not its distributions'.
  std::uint64_t up_to(std::uint64_t limit) {
    if (limit == 0) return 0;
    const std::uint64_t mask = ~std::uint64_t{0} >> std::countl_zero(limit);
    for (;;) {
      if (const std::uint64_t draw = random_() & mask; draw <= limit) return draw;
    }
  }
  NodeId node_below(NodeId limit) { return static_cast<NodeId>(up_to(limit - 1)); }

  void one_way(NodeId from, NodeId to, std::uint64_t factor = 1) {
    // A pair drawn twice keeps its first weight; keeping the lighter would skew the weights.
    const bool flip = recipe_.orientation == Orientation::undirected && to < from;
    if (!drawn_.insert((std::uint64_t{flip ? to : from} * size()) + (flip ? from : to)).second) {
      return;
    }
    const std::uint64_t weight =
        recipe_.min_weight + up_to(recipe_.max_weight - recipe_.min_weight);
    edges_.push_back({from, to, to_weight(BigInteger(weight) * factor)});
  }
  void two_way(NodeId a, NodeId b, std::uint64_t factor = 1) {
    one_way(a, b, factor);
    if (recipe_.orientation == Orientation::directed) one_way(b, a, factor);
  }
  void place(std::uint64_t x, std::uint64_t y) {
    positions_.push_back({static_cast<double>(x), static_cast<double>(y)});
  }

  Graph finish() && {
    Graph graph(size(), recipe_.orientation, std::move(edges_));
    if (!positions_.empty()) graph.set_positions(std::move(positions_));
    return graph;
  }

 private:
  Recipe recipe_;
  std::mt19937_64 random_;
  std::unordered_set<std::uint64_t> drawn_;
  std::vector<Edge> edges_;
  std::vector<Position> positions_;
};

void draw_path(Sketch& sketch) {
  for (NodeId v = 1; v < sketch.size(); ++v) sketch.one_way(v - 1, v);
}

void draw_ring(Sketch& sketch) {
  draw_path(sketch);
  sketch.one_way(sketch.size() - 1, 0);
}

void draw_grid(Sketch& sketch) {
  const auto width = static_cast<NodeId>(ceil_sqrt(sketch.size()));
  for (NodeId v = 0; v < sketch.size(); ++v) {
    sketch.place(v % width, v / width);
    if (v % width != 0) sketch.two_way(v - 1, v);
    if (v >= width) sketch.two_way(v - width, v);
  }
}

// Heavy spokes keep near pairs on the rim and send far pairs through the hub, which makes both
// long paths and a bottleneck.
void draw_wheel(Sketch& sketch) {
  for (NodeId v = 1; v < sketch.size(); ++v) {
    sketch.two_way(0, v, ceil_sqrt(sketch.size()));
    sketch.two_way(v, v + 1 < sketch.size() ? v + 1 : 1);
  }
}

void draw_tree(Sketch& sketch) {
  for (NodeId v = 1; v < sketch.size(); ++v) sketch.one_way(sketch.node_below(v), v);
}

void draw_two_way_tree(Sketch& sketch) {
  for (NodeId v = 1; v < sketch.size(); ++v) sketch.two_way(sketch.node_below(v), v);
}

void draw_sparse(Sketch& sketch) {
  draw_two_way_tree(sketch);
  for (NodeId edge = 0; edge < sketch.size(); ++edge) {
    // Two statements: the order in which arguments are evaluated differs between compilers.
    const NodeId a = sketch.node_below(sketch.size());
    const NodeId b = sketch.node_below(sketch.size());
    sketch.two_way(a, b);
  }
}

void draw_dense(Sketch& sketch) {
  draw_two_way_tree(sketch);
  for (NodeId v = 0; v < sketch.size(); ++v) {
    for (NodeId u = 0; u < v; ++u) {
      if (sketch.up_to(1) == 1) sketch.two_way(u, v);
    }
  }
}

void draw_geometric(Sketch& sketch) {
  constexpr std::uint64_t side = 1'000'000;
  constexpr std::size_t near_neighbours = 3;
  std::vector<std::pair<std::int64_t, std::int64_t>> points;
  for (NodeId v = 0; v < sketch.size(); ++v) {
    const std::uint64_t x = sketch.up_to(side);
    const std::uint64_t y = sketch.up_to(side);
    points.emplace_back(x, y);
    sketch.place(x, y);
  }
  std::vector<std::pair<std::int64_t, NodeId>> others;
  for (NodeId v = 0; v < sketch.size(); ++v) {
    others.clear();
    for (NodeId u = 0; u < sketch.size(); ++u) {
      const std::int64_t dx = points[u].first - points[v].first;
      const std::int64_t dy = points[u].second - points[v].second;
      if (u != v) others.emplace_back((dx * dx) + (dy * dy), u);
    }
    std::vector<NodeId> chosen;
    if (v > 0) chosen.push_back(std::min_element(others.begin(), others.begin() + v)->second);
    const auto nearest = static_cast<std::ptrdiff_t>(std::min(near_neighbours, others.size()));
    std::partial_sort(others.begin(), others.begin() + nearest, others.end());
    for (std::ptrdiff_t i = 0; i < nearest; ++i) chosen.push_back((others.begin() + i)->second);
    for (const NodeId u : chosen) sketch.two_way(u, v);
  }
}

void draw_layered(Sketch& sketch) {
  // Two nodes would otherwise share one layer, with no edge between them.
  const auto width = std::min(static_cast<NodeId>(ceil_cbrt(sketch.size())),
                              std::max<NodeId>(sketch.size() / 2, 1));
  for (NodeId v = 0; v < sketch.size(); ++v) {
    const NodeId layer = v / width;
    sketch.place(layer, v % width);
    for (NodeId i = 0; layer > 0 && i < width; ++i) sketch.one_way(((layer - 1) * width) + i, v);
  }
}

}  // namespace

std::optional<Family> family_named(std::string_view name) {
  const auto* found = std::ranges::find(family_names, name);
  if (found == family_names.end()) return std::nullopt;
  return static_cast<Family>(found - family_names.begin());
}

Graph generate(const Recipe& recipe) {
  if (recipe.nodes == 0) throw std::invalid_argument("a generated graph needs at least one node");
  if (recipe.min_weight > recipe.max_weight) {
    throw std::invalid_argument("the least weight exceeds the greatest");
  }
  if (is_hostile(recipe.family)) return hostile_graph(recipe.family, recipe.nodes);
  constexpr std::array draw = {draw_path,   draw_ring,  draw_grid,      draw_wheel,  draw_tree,
                               draw_sparse, draw_dense, draw_geometric, draw_layered};
  static_assert(draw.size() == plain_families);
  Sketch sketch(recipe);
  draw.at(static_cast<std::size_t>(recipe.family))(sketch);
  return std::move(sketch).finish();
}

}  // namespace congest
