// The part of Draft that does arithmetic, and makes the graph.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "graph/big_integer.hpp"
#include "io/graphs/draft.hpp"
#include "io/graphs/names.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool divides(const Weight& a, const Weight& b) {
  if (a.is_word() && b.is_word()) return b.word() % a.word() == 0;
  return to_big_integer(b) % to_big_integer(a) == 0;
}

// An edge that lost to a parallel one must leave no trace in the denominator.
Graph in_lowest_terms(Graph graph, Orientation orientation) {
  BigInteger common = to_big_integer(graph.denominator());
  for (const Edge& edge : graph.edges()) {
    if (common == 1) break;
    if (const BigInteger rest = to_big_integer(edge.weight) % common; rest != 0) {
      common = gcd(common, rest);
    }
  }
  if (common == 1) return graph;
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge.weight = to_weight(to_big_integer(edge.weight) / common);
  return {graph.size(), orientation, std::move(edges),
          to_weight(to_big_integer(graph.denominator()) / common)};
}

}  // namespace

void Draft::widen_denominator(const Weight& denominator, std::size_t line) {
  if (denominator == 1 || divides(denominator, denominator_)) return;
  const BigInteger old = to_big_integer(denominator_);
  const BigInteger other = to_big_integer(denominator);
  const BigInteger wider = old * (other / gcd(other, old % other));
  // 2^(3d) < 10^d, so most denominators need no power of ten.
  const std::size_t digits = options_.limits.digits;
  if (msb(wider) >= 3 * digits && wider > pow(BigInteger(10), static_cast<unsigned>(digits))) {
    fail(line, fmt::format("the weights' common denominator is past the limit of {} digits; "
                           "--max-digits raises it",
                           digits));
  }
  denominator_ = to_weight(wider);
}

// A few bytes such as 1e1999 ask for a thousand, so the file's size alone bounds too little.
void Draft::charge(const Weight& weight, std::size_t line) {
  if (weight.is_word()) return;
  constexpr std::size_t overhead = 80;
  big_bytes_ += overhead + (msb(to_big_integer(weight)) / 8);
  const std::size_t mebibytes = 2 * options_.limits.mebibytes;
  if (big_bytes_ > mebibytes << 20U) {
    fail(line, fmt::format("the exact weights are past the limit of {} MiB; --max-mib raises it",
                           mebibytes));
  }
}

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
  const bool unit = options_.unweighted || weight_source.empty();
  return printable(
      fmt::format("{}, {}, {}", title, direction, unit ? "unit weights" : weight_source));
}

std::vector<Edge> Draft::scaled_edges(const std::vector<NodeId>& id_of, Orientation orientation) {
  // Beside arcs, an undirected edge is an arc each way. Without any, --directed makes it one.
  const bool mixed = orientation == Orientation::directed && arcs_ > 0;
  const std::size_t doubled = mixed ? std::count(one_way_.begin(), one_way_.end(), false) : 0;
  if (doubled > 0) note(count_of(doubled, "undirected edge") + " became an arc each way");
  std::vector<Edge> edges;
  edges.reserve(edges_.size() + doubled);
  big_bytes_ = 0;
  for (const bool one_way : one_way_) {
    const StoredEdge& edge = edges_.front();
    const Weight weight =
        *in_units({Number::Kind::finite, edge.numerator, edge.denominator}, denominator_);
    charge(weight, 0);
    edges.push_back({id_of[edge.from], id_of[edge.to], weight});
    if (mixed && !one_way) edges.push_back({id_of[edge.to], id_of[edge.from], weight});
    edges_.pop_front();
  }
  return edges;
}

void Draft::note_losses(std::size_t merged, Orientation orientation) {
  if (infinite_ > 0) note(count_of(infinite_, "edge") + " of infinite weight dropped");
  if (loops_ > 0) note(count_of(loops_, "self-loop") + " dropped");
  if (merged == 0) return;
  const bool guessed =
      orientation == Orientation::undirected && !options_.orientation && links_ == 0;
  note(count_of(merged, "parallel edge") + " merged, keeping the lightest" +
       (guessed ? "; if the edges are one-way, give --directed" : ""));
}

GraphFile Draft::finish(Format format) && {
  if (ids_.empty()) fail(0, "the file has no nodes");
  std::vector<std::string> names;
  names.reserve(ids_.size());
  for (const auto& [name, id] : ids_) names.push_back(name);
  sort_names(names);
  std::vector<NodeId> id_of(names.size());
  std::vector<Position> positions;
  for (NodeId id = 0; id < names.size(); ++id) {
    const NodeId provisional = ids_.at(names[id]);
    id_of[provisional] = id;
    if (positions_.size() == names.size()) positions.push_back(positions_.at(provisional));
  }
  for (const std::string& doubt : doubts_about(names)) note(doubt);

  const Orientation chosen = orientation();
  std::vector<Edge> edges = scaled_edges(id_of, chosen);
  const std::size_t listed = edges.size();
  Graph graph = in_lowest_terms(Graph(size(), chosen, std::move(edges), denominator_), chosen);
  note_losses(listed - graph.edges().size(), chosen);
  graph.set_names(std::move(names));
  if (!positions.empty()) graph.set_positions(std::move(positions));
  return {std::move(graph), format, describe(chosen), std::move(notices_)};
}

}  // namespace congest::io
