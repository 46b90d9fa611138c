#include "report/page/layout.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/kamada_kawai_spring_layout.hpp>
#include <boost/graph/topology.hpp>
#include <cmath>
#include <numbers>

#include "graph/components.hpp"
#include "graph/hash.hpp"

namespace congest {
namespace {

using Links = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

// For each move, Boost's springs add up n² distances into an energy that they never read. That is
// their only call of distance(), and without it the compiler drops the loop.
struct Plane : boost::square_topology<> {
  static double distance(const point_type&, const point_type&) { return 0; }
};
using Points = std::vector<Plane::point_type>;

// The springs take n² numbers, and moving one node takes n steps.
constexpr std::size_t most_nodes_with_springs = 3000;
constexpr std::size_t moves_per_node = 40;
constexpr std::size_t most_steps = 20'000'000;

std::vector<double> hops_from(const Links& links, std::size_t start) {
  std::vector<double> hops(num_vertices(links));
  std::vector<boost::default_color_type> colours(hops.size());
  boost::breadth_first_search(links, start,
                              boost::visitor(boost::make_bfs_visitor(boost::record_distances(
                                                 hops.data(), boost::on_tree_edge())))
                                  .color_map(colours.data()));
  return hops;
}

// Springs keep the folds of a random start. This one is unfolded: each axis is the difference of
// the hops to two nodes that lie far from each other, and from those of the other axis.
Points unfolded_start(const Links& links) {
  Points points(num_vertices(links));
  for (auto& point : points) point[0] = point[1] = 0;  // Boost's points start uninitialised.
  std::vector<double> remoteness = hops_from(links, 0);
  for (std::size_t pivot = 0; pivot < 4; ++pivot) {
    const auto hops = hops_from(links, std::ranges::max_element(remoteness) - remoteness.begin());
    for (std::size_t node = 0; node < points.size(); ++node) {
      const double jitter = static_cast<double>(mix(mix(0, pivot), node) % 1024) / 1024;
      points[node][pivot / 2] += (hops[node] + jitter) * (pivot % 2 == 0 ? 0.5 : -0.5);
      remoteness[node] = pivot == 0 ? hops[node] : std::min(remoteness[node], hops[node]);
    }
  }
  return points;
}

// Boost's own test for the end may never be met, so this one also counts the moves.
struct Settled {
  std::size_t moves_left;
  unsigned tries = 0;

  bool operator()(double force, std::size_t, const Links&, bool of_all_nodes) {
    constexpr double negligible = 1e-4;
    if (!of_all_nodes) return force < negligible || ++tries == 3;
    tries = 0;
    return force < negligible || moves_left-- == 0;
  }
};

// Scales to the unit square, in proportion and centred. False if that is impossible.
bool normalise(std::vector<Position>& positions) {
  const auto finite = [](const Position& at) { return std::isfinite(at.x) && std::isfinite(at.y); };
  if (positions.empty() || !std::ranges::all_of(positions, finite)) return false;
  const auto [left, right] = std::ranges::minmax(positions, {}, &Position::x);
  const auto [bottom, top] = std::ranges::minmax(positions, {}, &Position::y);
  const double width = right.x - left.x;
  const double height = top.y - bottom.y;
  const double side = std::max(width, height);
  if (!std::isnormal(side)) return false;
  for (Position& at : positions) {
    at = {0.5 + ((at.x - left.x - (width / 2)) / side),
          0.5 + ((at.y - bottom.y - (height / 2)) / side)};
  }
  return true;
}

double longer_side(const std::vector<Position>& positions) {
  const auto [left, right] = std::ranges::minmax(positions, {}, &Position::x);
  const auto [bottom, top] = std::ranges::minmax(positions, {}, &Position::y);
  return std::max(right.x - left.x, top.y - bottom.y);
}

// Turned so as to fit the smallest square, which sets a grid upright.
std::vector<Position> to_positions(const Points& points) {
  std::vector<Position> best;
  for (int degrees = 0; degrees < 90; ++degrees) {
    const double cos = std::cos(degrees * std::numbers::pi / 180);
    const double sin = std::sin(degrees * std::numbers::pi / 180);
    std::vector<Position> turned;
    turned.reserve(points.size());
    for (const auto& at : points) {
      turned.push_back({(at[0] * cos) - (at[1] * sin), (at[0] * sin) + (at[1] * cos)});
    }
    if (best.empty() || longer_side(turned) < longer_side(best)) best = std::move(turned);
  }
  return best;
}

std::vector<Position> lay_out_connected(const Graph& graph) {
  const std::size_t nodes = graph.size();
  if (nodes == 1) return {{0.5, 0.5}};
  Links links(nodes);
  for (const Edge& edge : graph.edges()) add_edge(edge.from, edge.to, links);

  Points points = unfolded_start(links);
  auto start = to_positions(points);
  if (nodes <= most_nodes_with_springs) {
    boost::kamada_kawai_spring_layout(
        links, points.data(), boost::static_property_map<double>(1), Plane(),
        boost::edge_length(1.0), Settled{std::min(moves_per_node * nodes, most_steps / nodes)});
    if (auto settled = to_positions(points); normalise(settled)) return settled;
  }
  normalise(start);
  return start;
}

// Gives each component a square with an area to match its nodes, in rows from the largest down.
std::vector<Position> lay_out(const Graph& graph) {
  auto components = split_into_components(graph);
  std::ranges::stable_sort(components, std::greater<>{},
                           [](const Component& component) { return component.nodes.size(); });
  const double row_width = 1.5 * std::sqrt(graph.size());
  std::vector<Position> positions(graph.size());
  Position corner;
  double row_height = 0;
  for (const Component& component : components) {
    const double side = std::sqrt(component.nodes.size());
    if (corner.x + side > row_width) corner = {0, corner.y - std::exchange(row_height, 0)};
    row_height = std::max(row_height, side);
    const auto own = lay_out_connected(component.graph);
    for (std::size_t node = 0; node < own.size(); ++node) {
      positions[component.nodes[node]] = {corner.x + 0.4 + (own[node].x * (side - 0.8)),
                                          corner.y - 0.4 - (own[node].y * (side - 0.8))};
    }
    corner.x += side;
  }
  if (!normalise(positions)) positions.assign(graph.size(), {0.5, 0.5});
  return positions;
}

}  // namespace

Drawing draw(const Graph& graph) {
  if (auto own = graph.positions(); normalise(own)) return {std::move(own), true};
  return {lay_out(graph), false};
}

}  // namespace congest
