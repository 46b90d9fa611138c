/// @file
/// The invariants of the nearest centres and of the shortcuts.

#include <algorithm>
#include <vector>

#include "algorithms/elkin17/events.hpp"
#include "check/watchers/rivals.hpp"

namespace congest::rivals {
namespace {

void after_nearest(RunChecker& checker, const NearestFound& event) {
  constexpr auto claim = check::Claim::own("nearest-centres");
  const Count kept = event.shortcuts + 1;
  allow(checker, part::nearest,
        (kept * checker.run.scale.nodes) + wave_rounds(checker) +
            broadcast_rounds(checker, event.shortcuts * event.centres.size()));
  if (!can_check(checker, claim)) return;
  const auto nearest = inspect(checker.network(), event.nearest);
  for (NodeId node = 0; node < nearest.size(); ++node) {
    std::vector<NearCentre> truth;
    truth.reserve(event.centres.size());
    for (const NodeId centre : event.centres) {
      truth.push_back({checker.solved().route(centre, node).label(), centre});
    }
    std::ranges::sort(truth);
    truth.resize(std::min<std::size_t>(truth.size(), kept));
    if (nearest[node] == truth) continue;
    checker.results.fail(claim, {node}, "it holds other centres or labels than the nearest");
  }
  if (!event.centres.empty()) checker.results.reach(claim);
}

void after_iterations(RunChecker& checker, const Iterated& event) {
  constexpr auto claim = check::Claim::own("shortcuts");
  const check::SolvedGraph& graph = checker.solved();
  const Count q = event.centres.size();
  checker.results.at_most(claim, event.iterations, (4 * (q / (event.shortcuts + 1))) + 3,
                          "iterations");
  allow(checker, part::shortcuts, event.iterations * broadcast_rounds(checker, q * graph.size()));
  if (!can_check(checker, claim)) return;
  const auto labels = inspect(checker.network(), event.labels);
  bool well_spread = true;
  bool needed = false;
  for (NodeId source = 0; source < graph.size(); ++source) {
    const auto hops = hops_from_starts(graph, source, event.centres);
    // A centre starts without labels, so it too needs another within k hops before it.
    for (NodeId node = 0; node < graph.size(); ++node) {
      well_spread &= node == source || hops[graph.route(source, node).via] < event.limit;
    }
  }
  for (NodeId source = 0; source < graph.size(); ++source) {
    for (NodeId node = 0; node < graph.size(); ++node) {
      const Label truth = graph.route(source, node).label();
      const Label& held = labels[node][source];
      needed |= truth.hops > event.limit;
      if (held < truth || (held != truth && (well_spread || truth.hops <= event.limit))) {
        refuse_label(checker, claim, source, node, held, truth);
      }
    }
  }
  if (well_spread && needed) checker.results.reach(claim);
}

}  // namespace

void elkin17_invariants(RunChecker& checker) {
  watch_searches(checker);
  checker.after(after_nearest);
  checker.after(after_iterations);
}

}  // namespace congest::rivals
