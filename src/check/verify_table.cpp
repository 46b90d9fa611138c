#include "check/verify_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

#include "check/oracle.hpp"
#include "io/text/escape.hpp"
#include "io/text/number.hpp"
#include "io/text/text.hpp"

namespace congest {
namespace {

struct Claim {
  std::size_t line;
  NodeId target;
  Route route;
};

class Verifier {
 public:
  Verifier(const Graph& graph, Ties ties)
      : graph_(&graph),
        certificate_(graph),
        ties_(ties),
        waiting_(graph.size()),
        seen_(graph.size()) {}

  TableVerdict run(io::TableReader& table) {
    while (auto row = table.next()) {
      ++verdict_.rows;
      if (!row->misfit.empty()) return rejected(WrongRow{row->line, row->misfit});
      std::vector<bool>& seen = seen_[row->source];
      seen.resize(graph_->size());
      if (seen[row->target]) {
        return rejected(WrongRow{row->line, "a second row " + pair_name(row->source, row->target)});
      }
      seen[row->target] = true;
      waiting_[row->source].push_back({row->line, row->target, std::move(row->route)});
      if (waiting_[row->source].size() == graph_->size() && !certify(row->source)) {
        return rejected(std::nullopt);
      }
    }
    for (NodeId source = 0; source < graph_->size(); ++source) {
      const auto target = static_cast<NodeId>(
          std::find(seen_[source].begin(), seen_[source].end(), false) - seen_[source].begin());
      if (target < graph_->size())
        return rejected(WrongRow{0, "no row " + pair_name(source, target)});
    }
    return verdict_;
  }

 private:
  bool certify(NodeId source) {
    std::vector<Route> routes(graph_->size());
    for (const Claim& claim : waiting_[source]) routes[claim.target] = claim.route;
    if (certificate_.first_flaw(source, routes, Ties::smallest_id)) {
      if (certificate_.first_flaw(source, routes, ties_)) return false;
      verdict_.other_ties = true;
    }
    waiting_[source] = std::vector<Claim>();
    return true;
  }

  // Rows that still wait for the rest of their source may hold an earlier fault than `first`.
  TableVerdict rejected(std::optional<WrongRow> first) {
    const Oracle oracle(*graph_);
    for (NodeId source = 0; source < graph_->size(); ++source) {
      const auto earlier = [&](const Claim& claim) {
        return !first || first->line == 0 || claim.line < first->line;
      };
      if (waiting_[source].empty() || !earlier(waiting_[source].front())) continue;
      const std::vector<Route> truth = oracle.routes_from(source);
      for (const Claim& claim : waiting_[source]) {
        if (!earlier(claim)) break;
        if (auto cause = fault_of(source, claim, truth)) {
          first = {claim.line, pair_name(source, claim.target) + ", " + *cause};
        }
      }
    }
    if (!first) throw std::logic_error("the certificate rejects routes that the oracle confirms");
    verdict_.wrong = {first->line, printable(first->cause)};
    return verdict_;
  }

  [[nodiscard]] std::optional<std::string> fault_of(NodeId source, const Claim& claim,
                                                    const std::vector<Route>& truth) const {
    const Route& said = claim.route;
    const Route& right = truth[claim.target];
    const auto flaw = certificate_.flaw_at(source, claim.target, [&](NodeId node) -> const Route& {
      return node == claim.target ? said : truth[node];
    });
    if (!flaw || (flaw == Flaw::other_tie && ties_ == Ties::any)) return std::nullopt;
    const DistanceFormat format(graph_->denominator());
    const auto distance = [&](const Route& route) {
      return route.reachable() ? format(route.distance) : "inf";
    };
    if (distance(said) != distance(right)) {
      return fmt::format("the distance is {}, not {}", distance(right), distance(said));
    }
    if (said.hops != right.hops)
      return fmt::format("the fewest hops are {}, not {}", right.hops, said.hops);
    if (right.via == no_node) return "there is no last edge, so via must be empty";
    if (said.via == no_node) return "via is empty, but the path comes by " + name(right.via);
    return fmt::format(
        fmt::runtime(flaw == Flaw::other_tie
                         ? "{} is a right last step, but {} comes first among those that tie"
                         : "no shortest path of that many hops comes by {}; one comes by {}"),
        name(said.via), name(right.via));
  }

  [[nodiscard]] std::string name(NodeId node) const { return io::quote(graph_->name(node)); }
  [[nodiscard]] std::string pair_name(NodeId source, NodeId target) const {
    return "from " + name(source) + " to " + name(target);
  }

  const Graph* graph_;
  Certificate certificate_;
  Ties ties_;
  std::vector<std::vector<Claim>> waiting_;  // By source: its rows so far, until all are there.
  std::vector<std::vector<bool>> seen_;      // By source and target.
  TableVerdict verdict_;
};

}  // namespace

TableVerdict verify_table(const Graph& graph, io::TableReader& table, Ties ties) {
  return Verifier(graph, ties).run(table);
}

}  // namespace congest
