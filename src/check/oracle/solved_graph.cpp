#include "check/oracle/solved_graph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "graph/distance_format.hpp"

namespace congest::check {

SolvedGraph::SolvedGraph(Graph graph)
    : graph_(std::move(graph)), links_(size()), levels_(size(), Label::no_path), routes_(size()) {
  find_links();
  find_levels();
}

void SolvedGraph::find_links() {
  for (const Edge& edge : graph_.edges()) {
    links_[edge.from].push_back({edge.to});
    links_[edge.to].push_back({edge.from});
  }
  for (auto& links : links_) {
    std::ranges::sort(links, {}, &Link::neighbour);
    links.erase(std::ranges::unique(links, {}, &Link::neighbour).begin(), links.end());
  }
  const auto link = [&](NodeId node, NodeId other) {
    return std::ranges::lower_bound(links_[node], other, {}, &Link::neighbour);
  };
  for (const Edge& arc : graph_.arcs()) {
    link(arc.from, arc.to)->out = link(arc.to, arc.from)->in = arc.weight;
  }
}

void SolvedGraph::find_levels() {
  if (size() == 0) return;
  levels_[0] = 0;
  std::vector<NodeId> order{0};
  for (std::size_t next = 0; next < order.size(); ++next) {
    depth_ = levels_[order[next]];
    for (const Link& link : links_[order[next]]) {
      if (levels_[link.neighbour] != Label::no_path) continue;
      levels_[link.neighbour] = depth_ + 1;
      order.push_back(link.neighbour);
    }
  }
}

std::vector<Route> SolvedGraph::routes_from(NodeId source) const {
  if (const auto* kept = routes_[source].known()) return *kept;
  return oracle_.get([&] { return Oracle(graph_); }).routes_from(source);
}

// Layer k holds the nodes whose best walk of at most k arcs has exactly k. A longer walk has more
// hops, so it wins only by a smaller distance.
std::vector<Label> SolvedGraph::within(Hops hops, NodeId root, Direction direction) const {
  std::vector<Label> best(size());
  best[root] = Label::zero();
  std::vector<std::pair<NodeId, Weight>> layer{{root, {}}};
  std::vector<NodeId> improved;
  for (Hops arcs = 1; arcs <= hops && !layer.empty(); ++arcs) {
    for (const auto& [node, distance] : layer) {
      for (const Link& link : links_[node]) {
        const auto& arc = link.leaving(direction);
        Label& label = best[link.neighbour];
        if (!arc || (label.finite() && compare_sum(distance, *arc, label.distance) >= 0)) continue;
        if (label.hops != arcs) improved.push_back(link.neighbour);
        label = {distance + *arc, arcs};
      }
    }
    layer.clear();
    for (const NodeId node : improved) layer.emplace_back(node, best[node].distance);
    improved.clear();
  }
  return best;
}

std::string describe_label(const Graph& graph, const Label& label) {
  if (!label.finite()) return "no path";
  return fmt::format("{} in {} hop{}", DistanceFormat(graph.denominator())(label.distance),
                     label.hops, label.hops == 1 ? "" : "s");
}

}  // namespace congest::check
