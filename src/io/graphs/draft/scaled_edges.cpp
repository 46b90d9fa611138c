#include <fmt/format.h>

#include <utility>

#include "graph/big_integer.hpp"
#include "io/graphs/draft/draft.hpp"

namespace congest::io {

ScaledEdges::ScaledEdges(std::string file, const Limits& limits)
    : file_(std::move(file)), limits_(limits) {}

// In text an edge takes two bytes at least, so only the packed formats can meet this limit.
void ScaledEdges::reserve(std::uint64_t edges, std::size_t line) {
  const std::uint64_t most = std::uint64_t{limits_.mebibytes} << 19U;
  if (edges > most) refuse(line, "the graph is", most, "edges; --max-mib");
  edges_.reserve(edges);
}

void ScaledEdges::add(NodeId from, NodeId to, const Number& weight, std::size_t line) {
  std::optional<Weight> units = in_units(weight, denominator_);
  if (!units) {
    widen(weight.denominator, line);
    units = in_units(weight, denominator_);
  }
  charge(*units, line);
  edges_.push_back({from, to, std::move(*units)});
}

std::vector<Edge> ScaledEdges::take() {
  big_bytes_ = 0;
  std::size_t index = 0;
  for (const auto& [end, denominator] : earlier_) {
    for (; index < end; ++index) {
      Weight& weight = edges_[index].weight;
      weight = *in_units({Number::Kind::finite, weight, denominator}, denominator_);
      charge(weight, 0);
    }
  }
  for (; index < edges_.size(); ++index) charge(edges_[index].weight, 0);
  return std::move(edges_);
}

void ScaledEdges::widen(const Weight& denominator, std::size_t line) {
  const BigInteger old = to_big_integer(denominator_);
  const BigInteger other = to_big_integer(denominator);
  const BigInteger wider = old * (other / gcd(other, old % other));
  // 2^(3d) < 10^d, so most denominators need no power of ten.
  const std::size_t digits = limits_.digits;
  if (msb(wider) >= 3 * digits && wider > pow(BigInteger(10), static_cast<unsigned>(digits))) {
    refuse(line, "the weights' common denominator is", digits, "digits; --max-digits");
  }
  earlier_.push_back({edges_.size(), std::exchange(denominator_, to_weight(wider))});
}

// A few bytes such as 1e1999 ask for a thousand, so the file's size alone bounds too little.
void ScaledEdges::charge(const Weight& weight, std::size_t line) {
  if (weight.is_word()) return;
  constexpr std::size_t overhead = 80;
  big_bytes_ += overhead + (msb(to_big_integer(weight)) / 8);
  const std::size_t mebibytes = 2 * limits_.mebibytes;
  if (big_bytes_ > mebibytes << 20U)
    refuse(line, "the exact weights are", mebibytes, "MiB; --max-mib");
}

void ScaledEdges::refuse(std::size_t line, const char* what, std::size_t limit,
                         const char* unit) const {
  throw InputError(file_, line,
                   fmt::format("{} past the limit of {} {} raises it", what, limit, unit));
}

Graph in_lowest_terms(Graph graph) {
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
  return {graph.size(), graph.directed() ? Orientation::directed : Orientation::undirected,
          std::move(edges), to_weight(to_big_integer(graph.denominator()) / common)};
}

}  // namespace congest::io
