#include "verify/row_judge.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "graph/big_integer.hpp"
#include "io/text/text.hpp"

namespace congest {
namespace {

// Whether |said - right| is at most tolerance · right.
bool is_within(const Number& said, const Number& right, const Number& tolerance) {
  const BigInteger a = to_big_integer(said.numerator) * to_big_integer(right.denominator);
  const BigInteger b = to_big_integer(right.numerator) * to_big_integer(said.denominator);
  return abs(a - b) * to_big_integer(tolerance.denominator) <=
         b * to_big_integer(tolerance.numerator);
}

}  // namespace

RowJudge::RowJudge(const Graph& graph, const io::TableReader& table, const VerifyOptions& options)
    : graph_(&graph), table_(&table), options_(&options), format_(graph.denominator()) {
  for (const Edge& edge : graph.edges()) total_weight_ = total_weight_ + edge.weight;
}

std::string RowJudge::name(NodeId node) const { return io::quote(table_->names().name(node)); }

std::string RowJudge::pair_name(NodeId source, NodeId target) const {
  return "from " + name(source) + " to " + name(target);
}

RowFault RowJudge::absence_of(NodeId source, NodeId target, const Route& right) const {
  const bool needed = right.reachable() && source != target;
  return {"no row " + pair_name(source, target),
          needed ? std::nullopt : std::optional(AcceptingOptions{.distances_only = true})};
}

std::optional<RowFault> RowJudge::fault_of(const io::TableClaim& claim,
                                           const std::vector<Route>& truth) const {
  std::optional<RowFault> fault = distance_fault(claim, truth[claim.target]);
  if (fault && !fault->accepted_with) return fault;
  if (const auto cause = path_fault(claim, truth)) {
    if (!fault) fault = {*cause, AcceptingOptions{}};
    fault->accepted_with->distances_only = true;
  }
  return fault;
}

std::optional<RowFault> RowJudge::distance_fault(const io::TableClaim& claim,
                                                 const Route& right) const {
  const Route& route = claim.route;
  const bool both = route.reachable() && right.reachable();
  if (both ? claim.divisor == 0 && route.distance == right.distance
           : route.reachable() == right.reachable()) {
    return std::nullopt;
  }
  const Number said{Number::Kind::finite, route.distance,
                    claim.divisor == 0 ? graph_->denominator() : claim.divisor};
  const Number exact{Number::Kind::finite, right.distance, graph_->denominator()};
  if (both && options_->tolerance && is_within(said, exact, *options_->tolerance))
    return std::nullopt;
  RowFault fault{
      fmt::format("the distance is {}, not {}", right.reachable() ? format_(right.distance) : "inf",
                  route.reachable() ? DistanceFormat(said.denominator)(said.numerator) : "inf")};
  if (!right.reachable() && route.distance > total_weight_) {
    fault.cause += "; if that stands for no path, name it with --no-edge";
  }
  // What rounding leaves of doubles, of floats, and of six printed digits.
  for (const int digits : {9, 6, 4}) {
    if (!both || !is_within(said, exact, parse_number(fmt::format("1e-{}", digits), digits)))
      continue;
    fault.accepted_with = {.tolerance_digits = digits};
    break;
  }
  return fault;
}

bool RowJudge::is_tight(NodeId from, NodeId to, const std::vector<Route>& truth) const {
  const bool swapped = !graph_->directed() && to < from;
  const Edge least{swapped ? to : from, swapped ? from : to};
  const auto edge = std::lower_bound(graph_->edges().begin(), graph_->edges().end(), least);
  return edge != graph_->edges().end() && edge->from == least.from && edge->to == least.to &&
         truth[from].reachable() && truth[from].distance + edge->weight == truth[to].distance &&
         (!table_->has(io::TableColumn::hops) || truth[from].hops + 1 == truth[to].hops);
}

std::optional<std::string> RowJudge::path_fault(const io::TableClaim& claim,
                                                const std::vector<Route>& truth) const {
  const Route& said = claim.route;
  const Route& right = truth[claim.target];
  const bool has_hops = table_->has(io::TableColumn::hops);
  if (has_hops && said.hops != right.hops) {
    return fmt::format("the fewest hops are {}, not {}", right.hops, said.hops);
  }
  if (!table_->has(io::TableColumn::via) || said.via == right.via) return std::nullopt;
  if (right.via == no_node) return "there is no last edge, so via must be empty";
  if (said.via == no_node) return "via is empty, but the path comes by " + name(right.via);
  if (!is_tight(said.via, claim.target, truth)) {
    return fmt::format("no shortest path {}comes by {}; one comes by {}",
                       has_hops ? "of that many hops " : "", name(said.via), name(right.via));
  }
  if (options_->ties == Ties::any) return std::nullopt;
  return fmt::format("{} is a right last step, but {} comes first among those that tie",
                     name(said.via), name(right.via));
}

}  // namespace congest
