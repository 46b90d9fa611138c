/// @file
/// The invariants of the scales and of the timed searches.

#include <algorithm>
#include <memory>
#include <utility>

#include "algorithms/hns17/events.hpp"
#include "check/snapshots/link_log.hpp"
#include "check/watchers/rivals.hpp"
#include "graph/integer_roots.hpp"
#include "graph/weight_bits.hpp"

namespace congest::rivals {
namespace {

using check::Claim;

void before_scale(RunChecker& checker, const ScaleBegun& event) {
  const Graph& graph = checker.solved().graph();
  auto arcs = graph.arcs();
  for (Edge& arc : arcs) arc.weight = shifted_right(arc.weight, event.dropped_bits);
  checker.run.note<ScaledGraph>().solved = std::make_shared<const check::SolvedGraph>(
      Graph(graph.size(), Orientation::directed, std::move(arcs)));
}

void after_timed_search(RunChecker& checker, const TimedSearched& event) {
  constexpr auto claim = Claim::own("timed-search");
  const Count s = event.search.sources.size();
  const Count k = event.search.limit;
  const Count excess = std::max<Count>(event.most_excess, 1);
  allow(checker, part::timed,
        event.slot_rounds * ((2 * ceil_sqrt(s * k * excess)) + s + event.most_excess + k));
  if (!can_check(checker, claim)) return;

  const auto nodes = inspect(checker.network(), event.usage);
  for (NodeId node = 0; node < nodes.size(); ++node) {
    if (!nodes[node].late) continue;
    if (event.slot_rounds < s) return;
    checker.results.fail(claim, {node}, "a triple is late, though a slot has a round per source");
  }
  const Count stride = ceil_sqrt(((s * k) + excess - 1) / excess);
  for (NodeId node = 0; node < nodes.size(); ++node) {
    if (nodes[node].sends.empty()) continue;
    checker.results.at_most(claim, std::ranges::max(nodes[node].sends), (k / stride) + 1,
                            "messages for one source", node);
  }
  check_search(checker, claim, event.search, event.labels, event.search.started.empty());
}

void after_scale(RunChecker& checker, const ScaleDone& event) {
  constexpr auto claim = Claim::own("scale");
  if (!can_check(checker, claim)) return;
  const auto labels = inspect(checker.network(), event.labels);
  const auto bases = inspect(checker.network(), event.bases);
  const check::SolvedGraph& graph = truth_of(checker);
  for (NodeId node = 0; node < labels.size(); ++node) {
    for (NodeId source = 0; source < labels.size(); ++source) {
      const Label truth = graph.route(source, node).label();
      const Label& held = labels[node][source];
      if (!agree(held, truth, false)) refuse_label(checker, claim, source, node, held, truth);
      const Weight& base = bases[node][source];
      if (truth.distance < base || base + event.most_excess < truth.distance) {
        checker.results.fail(claim, {source, node}, "the distance is not within M above its base");
      }
    }
  }
  checker.results.reach(claim);
}

// A node is late if it sends in the last round of a slot, and still has a source for that slot.
void log_timed_searches(RunChecker& checker) {
  const auto hear = [&checker](SlotUsage& usage, const TimedSearchStarts& start,
                               const SentMessage& message, Round round) {
    usage.sends.resize(start.sources);
    ++usage.sends[message.words[0].word()];
    const auto& queue = Inspector::value_at(checker.network(), start.queues, message.sender);
    usage.late |= round % start.slot_rounds == 0 && !queue.empty() &&
                  queue.least_key() < round / start.slot_rounds;
  };
  const auto report = [&checker](const TimedSearchStarts& start, const TimedSearchEnds& end,
                                 const auto& usage, Round) {
    checker.show(TimedSearched{end.search, end.most_excess, start.slot_rounds, end.labels, usage});
  };
  check::log_links<TimedSearchStarts, TimedSearchEnds, SlotUsage>(checker, true, hear, report);
}

}  // namespace

void hns17_invariants(RunChecker& checker) {
  centre_invariants(checker);
  log_timed_searches(checker);
  checker.after(before_scale);
  checker.after(after_timed_search);
  checker.after(after_scale);
}

}  // namespace congest::rivals
