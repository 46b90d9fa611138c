// The part of Draft that makes the graph.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "io/graphs/draft/draft.hpp"
#include "io/graphs/node_names.hpp"
#include "io/text/escape.hpp"
#include "io/text/text.hpp"

namespace congest::io {

Orientation Draft::orientation() const {
  const bool directed = arcs_ > 0 || (links_ == 0 && way == Way::one_way);
  return options_.orientation.value_or(directed ? Orientation::directed : Orientation::undirected);
}

std::string Draft::describe(Orientation orientation) const {
  std::string direction = orientation == Orientation::directed ? "directed" : "undirected";
  if (options_.orientation) {
    direction += " as asked";
  } else if (arcs_ + links_ == 0 && way == Way::unstated) {
    direction += " by default";
  }
  std::string weights = options_.unweighted ? "" : weight_source;
  if (weights.empty()) weights = options_.default_weight ? "the default weight" : "unit weights";
  return printable(fmt::format("{}, {}, {}", title, direction, weights));
}

void Draft::fold_twins(std::vector<Edge>& edges) {
  std::sort(edges.begin(), edges.end());
  const auto has_twin = [&](const Edge& arc) {
    return std::binary_search(edges.begin(), edges.end(), Edge{arc.to, arc.from, arc.weight});
  };
  if (!std::ranges::all_of(edges, has_twin)) return;
  std::erase_if(edges, [](const Edge& arc) { return arc.from > arc.to; });
  way = Way::two_way;
  links_ = std::exchange(arcs_, 0);
}

// Beside arcs, an undirected edge is an arc each way. Without any, --directed makes it one.
void Draft::double_two_way_edges(std::vector<Edge>& edges) {
  const std::size_t doubled = std::count(one_way_.begin(), one_way_.end(), false);
  if (doubled > 0) note(count_of(doubled, "undirected edge") + " became an arc each way");
  edges.reserve(edges.size() + doubled);
  for (std::size_t i = 0; i < one_way_.size(); ++i) {
    if (!one_way_[i]) edges.push_back({edges[i].to, edges[i].from, edges[i].weight});
  }
}

// A file that was cut off may have lost the edges of its last nodes.
void Draft::note_unreached(const std::vector<Edge>& edges) {
  NodeId reached = 0;
  for (const Edge& edge : edges) reached = std::max({reached, edge.from + 1, edge.to + 1});
  if (reached == size() || size() == 1) return;
  note(fmt::format("the header states {}, of which the last {} no edge", count_of(size(), "node"),
                   size() - reached == 1 ? "has" : std::to_string(size() - reached) + " have"));
}

// By provisional id. With --names label, the labels and the ids change places.
std::vector<std::string> Draft::take_aliases() {
  const bool by_label = options_.names == Names::label;
  if (labels_.empty()) {
    if (by_label) note("the file has no labels, so the nodes keep their ids");
    return {};
  }
  std::vector<std::string> aliases(size());
  for (const auto& [id, node] : ids_) aliases[node] = id;
  if (by_label) ids_.clear();
  for (NodeId node = 0; node < aliases.size(); ++node) {
    const auto found = labels_.find(node);
    const Caption label = found == labels_.end() ? Caption{aliases[node]} : found->second;
    if (!by_label) {
      aliases[node] = label.text;
    } else if (const auto [other, added] = ids_.emplace(label.text, node); !added) {
      fail(label.line,
           fmt::format("the nodes {} and {} are both called {}; give --names id",
                       quote(aliases[other->second]), quote(aliases[node]), quote(label.text)));
    }
  }
  if (by_label && labels_.size() < size()) {
    note("the id stands in for the missing label of " + count_of(size() - labels_.size(), "node"));
  }
  return aliases;
}

void Draft::note_losses(std::size_t merged, const Graph& graph) {
  if (weightless_ > 0 && !weight_source.empty() && !options_.unweighted) {
    note(count_of(weightless_, "edge") + " without a weight got the weight " +
         options_.default_weight.value_or("1"));
  }
  if (contrary_ > 0 && !options_.orientation) {
    warn("the attribute 'directed' of " + count_of(contrary_, "edge") +
         " is unclear or contradicts the file's direction; --directed or --undirected settles it");
  }
  const bool all_cells = loops_ == size() && 2 * one_way_.size() / size() + 1 >= size();
  if (all_cells && way == Way::unstated && !options_.no_edge &&
      std::ranges::count(graph.edges(), Weight(0), &Edge::weight) > 0) {
    warn("a zero is an edge; if the rows list all cells of a matrix, give --no-edge 0");
  }
  if (infinite_ > 0) note(count_of(infinite_, "edge") + " of infinite weight dropped");
  if (no_edges_ > 0) note(count_of(no_edges_, "edge") + " dropped by --no-edge");
  if (loops_ > 0) note(count_of(loops_, "self-loop") + " dropped");
  if (merged == 0) return;
  const bool guessed = !graph.directed() && !options_.orientation && links_ == 0;
  note(count_of(merged, "parallel edge") + " merged, keeping the lightest" +
       (guessed ? "; if the edges are one-way, give --directed" : ""));
}

GraphFile Draft::finish(Format format) && {
  if (ids_.empty()) fail(0, "the file has no nodes");
  std::vector<std::string> found_aliases = take_aliases();
  std::vector<std::string> names;
  names.reserve(ids_.size());
  for (const auto& [name, id] : ids_) names.push_back(name);
  sort_names(names);
  std::vector<NodeId> id_of(names.size());
  std::vector<Position> positions;
  std::vector<std::string> aliases;
  for (NodeId id = 0; id < names.size(); ++id) {
    const NodeId provisional = ids_.at(names[id]);
    id_of[provisional] = id;
    if (!found_aliases.empty()) aliases.push_back(std::move(found_aliases[provisional]));
    if (positions_.size() == names.size()) positions.push_back(positions_.at(provisional));
  }
  for (const std::string& warning : warnings_about(names)) note(warning);

  std::vector<Edge> edges = edges_.take();
  if (first_number_) note_unreached(edges);
  if (twins_are_edges && options_.orientation != Orientation::directed) fold_twins(edges);
  const Orientation chosen = orientation();
  if (chosen == Orientation::directed && arcs_ > 0) double_two_way_edges(edges);
  for (Edge& edge : edges) {
    edge.from = id_of[edge.from];
    edge.to = id_of[edge.to];
  }
  const std::size_t listed = edges.size();
  Graph graph = in_lowest_terms(Graph(size(), chosen, std::move(edges), edges_.denominator()));
  note_losses(listed - graph.edges().size(), graph);
  graph.set_names(std::move(names));
  if (!positions.empty()) graph.set_positions(std::move(positions));
  return {std::move(graph),   format,          describe(chosen), std::move(notices_),
          std::move(aliases), std::move(id_of)};
}

}  // namespace congest::io
