/// @file
/// The invariants of the filtered broadcast.

#include <vector>

#include "algorithms/bn19/events.hpp"
#include "check/snapshots/link_log.hpp"
#include "check/watchers/rivals.hpp"

namespace congest::rivals {
namespace {

bool comes_before(const Label& label, NodeId between, const Through& held) {
  return label < held.label || (label == held.label && between < held.between);
}

// A pair is the least if it is that of a path, and neither a start nor an arc offers a smaller.
void after_filter(RunChecker& checker, const Filtered& event) {
  constexpr auto claim = check::Claim::own("filter");
  if (!can_check(checker, claim)) return;
  const auto near = inspect(checker.network(), event.near);
  const auto through = inspect(checker.network(), event.through);
  const check::SolvedGraph& graph = checker.solved();
  const std::size_t sources = near[0].size();
  const auto require = [&](bool holds, NodeId node) {
    if (holds) return;
    checker.results.fail(claim, {node}, "a path through a higher level is not the least");
  };
  std::vector<bool> is_between(graph.size());
  for (const NodeId node : event.between) is_between[node] = true;

  for (NodeId node = 0; node < graph.size(); ++node) {
    for (std::size_t source = 0; source < sources; ++source) {
      const Through& held = through[node][source];
      if (is_between[node] && near[node][source].finite()) {
        require(!comes_before(near[node][source], node, held), node);
      }
      if (!held.label.finite()) continue;
      require(held.between < graph.size() && is_between[held.between], node);
      Label path;
      relax(path, near[held.between][source], graph.route(held.between, node).label());
      require(path == held.label, node);
      for (const Link& link : graph.links(node)) {
        if (!link.out) continue;
        require(!comes_before(path.then(*link.out), held.between, through[link.neighbour][source]),
                link.neighbour);
      }
    }
  }
  checker.results.reach(claim, sources);
}

// A message's priority is its source's delay, plus its hops since the node of the higher level.
void log_filters(RunChecker& checker) {
  const auto hear = [&checker](std::vector<Count>& priorities, const FilterStarts& start,
                               const SentMessage& message, Round) {
    const Routes& routes = Inspector::value_at(checker.network(), start.routes, message.sender);
    const Count delay = start.draws[start.sources[message.words[0].word()]].draw % routes.size();
    priorities.push_back(delay + routes[message.words[1].word()].hops);
  };
  const auto report = [&checker](const FilterStarts&, const FilterEnds&, auto& priorities,
                                 Round rounds) {
    report_priorities(checker, part::filter, 2 * checker.run.scale.nodes, priorities, rounds);
  };
  check::log_links<FilterStarts, FilterEnds, std::vector<Count>>(checker, true, hear, report);
}

}  // namespace

void bn19_invariants(RunChecker& checker) {
  centre_invariants(checker);
  log_filters(checker);
  checker.after(after_filter);
}

}  // namespace congest::rivals
