/// @file
/// The invariant of the lists for equal weights.

#include <utility>
#include <vector>

#include "algorithms/unit_weight/events.hpp"
#include "check/snapshots/link_log.hpp"
#include "check/watchers/rivals.hpp"

namespace congest::rivals {
namespace {

void after_hop_lists(RunChecker& checker, const HopsListed& event) {
  constexpr auto claim = check::Claim::own("hop-lists");
  if (!can_check(checker, claim)) return;
  const check::SolvedGraph& graph = checker.solved();
  const auto sent = inspect(checker.network(), event.sent);
  for (NodeId node = 0; node < graph.size(); ++node) {
    const std::vector<HopEntry>& list = sent[node];
    for (std::size_t index = 0; index < list.size(); ++index) {
      const auto [source, hops, round] = list[index];
      checker.results.equal(claim, hops, graph.route(source, node).hops, "the hops sent", node);
      checker.results.equal(claim, round, hops + index + 1, "the round of an entry", node);
      checker.results.at_most(claim, round, hops + graph.size(), "rounds", node);
      if (index > 0 &&
          std::pair(hops, source) <= std::pair(list[index - 1].hops, list[index - 1].source)) {
        checker.results.fail(claim, {source, node}, "an entry is sent out of order, or twice");
      }
    }
    checker.results.reach(claim, list.size());
  }
}

}  // namespace

void unit_weight_invariants(RunChecker& checker) {
  using List = std::vector<HopEntry>;
  const auto hear = [](List& sent, const HopListsStart&, const SentMessage& message, Round round) {
    const auto& words = message.words;
    sent.push_back(
        {static_cast<NodeId>(words[0].word()), static_cast<Hops>(words[2].word()), round});
  };
  const auto report = [&checker](const HopListsStart&, const HopListsEnd&, const auto& sent,
                                 Round) { checker.show(HopsListed{sent}); };
  check::log_links<HopListsStart, HopListsEnd, List>(checker, true, hear, report);
  checker.after(after_hop_lists);
}

}  // namespace congest::rivals
