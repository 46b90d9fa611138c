/// @file
/// The invariants of the searches from many sources, and the rounds that steps may take.

#include <algorithm>
#include <bit>
#include <utility>

#include "check/watchers/rivals.hpp"

namespace congest::rivals {
namespace {

using check::Claim;

struct Allowances {
  std::vector<StepBound> steps;
};

void after_try(RunChecker& checker, const TryBegun& event) {
  constexpr auto claim = Claim::own("few-tries");
  checker.results.at_most(claim, event.failures, std::bit_width(checker.run.scale.nodes - 1),
                          "failed tries");
  if (event.failures > 0) checker.results.reach(claim);
}

void after_search(RunChecker& checker, const Searched& event) {
  const Search& search = event.search;
  allow(checker, part::searches, (search.sources.size() * search.limit) + wave_rounds(checker));
  check_search(checker, Claim::own("search"), search, event.labels, true);
}

void after_check(RunChecker& checker, const Checked& event) {
  constexpr auto claim = Claim::own("verdict");
  allow(checker, part::checks, event.sources.size() + (2 * checker.run.scale.depth));
  if (!can_check(checker, claim)) return;
  const auto labels = inspect(checker.network(), event.labels);
  const check::SolvedGraph& graph = truth_of(checker);
  checker.results.reach(claim);
  for (NodeId node = 0; node < labels.size(); ++node) {
    for (std::size_t index = 0; index < event.sources.size(); ++index) {
      const NodeId source = event.sources[index];
      const Label truth = graph.route(source, node, event.direction).label();
      if (agree(labels[node][index], truth, event.with_hops)) continue;
      if (event.passed) refuse_label(checker, claim, source, node, labels[node][index], truth);
      return;
    }
  }
  if (!event.passed) checker.results.fail(claim, {}, "the check fails, though all labels are true");
}

void after_weights(RunChecker& checker, const WeightsMeasured& event) {
  const auto [n, depth] = checker.run.scale;
  allow(checker, part::weights, (2 * depth) + (event.by_searches ? 2 * (n - 1) : 0));
}

void after_sampling(RunChecker& checker, const Sampled& /*event*/) {
  allow(checker, part::sampling, broadcast_rounds(checker, checker.run.scale.nodes));
}

}  // namespace

bool agree(const Label& held, const Label& truth, bool with_hops) {
  if (with_hops) return held == truth;
  return held.finite() == truth.finite() && held.distance == truth.distance;
}

Round broadcast_rounds(const RunChecker& checker, Count items) {
  return check::bound::broadcast(checker.run.scale, items);
}

void allow(RunChecker& checker, std::string_view step, Round rounds) {
  auto& steps = checker.run.note<Allowances>().steps;
  const auto known = std::ranges::find(steps, step, &StepBound::name);
  (known == steps.end() ? steps.emplace_back(StepBound{step}) : *known).rounds += rounds;
}

Round wave_rounds(const RunChecker& checker) { return (2 * checker.run.scale.depth) + 15; }

bool can_check(RunChecker& checker, Claim claim) {
  if (checker.can_gather()) return true;
  checker.results.skip(claim, "the network is spread over processes, and too large to gather");
  return false;
}

const check::SolvedGraph& truth_of(const RunChecker& checker) {
  const auto& scaled = checker.run.note<ScaledGraph>().solved;
  return scaled ? *scaled : checker.solved();
}

void refuse_label(RunChecker& checker, Claim claim, NodeId source, NodeId node, const Label& held,
                  const Label& truth) {
  const check::SolvedGraph& graph = truth_of(checker);
  check::CheckResults& results = checker.results;
  results.fail(claim, {source, node},
               results.name(node) + " holds " + graph.describe(held) + " for " +
                   results.name(source) + ", but the truth is " + graph.describe(truth));
}

std::vector<Hops> hops_from_starts(const check::SolvedGraph& truth, NodeId source,
                                   const std::vector<NodeId>& started) {
  std::vector<Hops> hops(truth.size(), Label::no_path);
  hops[source] = 0;
  for (const NodeId start : started) hops[start] = 0;
  std::vector<NodeId> path;
  for (NodeId node = 0; node < truth.size(); ++node) {
    if (!truth.route(source, node).reachable()) continue;
    NodeId at = node;
    for (; hops[at] == Label::no_path; at = truth.route(source, at).via) path.push_back(at);
    for (Hops further = hops[at]; !path.empty(); path.pop_back()) hops[path.back()] = ++further;
  }
  return hops;
}

void check_search(RunChecker& checker, Claim claim, const Search& search,
                  const PerNode<Labels>& labels, bool with_hops) {
  if (!can_check(checker, claim)) return;
  const auto all = inspect(checker.network(), labels);
  const check::SolvedGraph& graph = truth_of(checker);
  for (std::size_t index = 0; index < search.sources.size(); ++index) {
    const NodeId source = search.sources[index];
    std::vector<Hops> arcs;
    if (!search.started.empty()) arcs = hops_from_starts(graph, source, search.started);
    for (NodeId node = 0; node < all.size(); ++node) {
      const Label truth = graph.route(source, node, search.direction).label();
      const Label& held = all[node][index];
      const bool within_limit = (arcs.empty() ? truth.hops : arcs[node]) <= search.limit;
      if (held < truth || (within_limit && !agree(held, truth, with_hops))) {
        refuse_label(checker, claim, source, node, held, truth);
      }
    }
  }
  checker.results.reach(claim, search.sources.size());
}

std::vector<StepBound> bounds(const RunSummary& run) {
  auto all = run.note<Allowances>().steps;
  all.insert(all.begin(), {steps::leader_tree, check::bound::leader_tree(run.scale)});
  return all;
}

void watch_searches(RunChecker& checker) {
  checker.after(after_try);
  checker.after(after_search);
  checker.after(after_check);
  checker.after(after_weights);
  checker.after(after_sampling);
}

}  // namespace congest::rivals
