/// @file
/// The invariant of the election. proofs-notes/election.md has the proof.

#include <algorithm>
#include <vector>

#include "apsp/election_step.hpp"
#include "check/checker.hpp"

namespace congest::check {
namespace {

// Every node knows the least id, and the ranks of itself and its neighbours among the ids.
void after_election(RunChecker& checker, const ElectionDone& event) {
  constexpr Claim claim = Claim::own("election");
  CheckResults& results = checker.results;
  results.at_most(claim, checker.network().clock(), bound::election(checker.run.scale));
  if (!checker.can_gather()) {
    results.skip(claim, too_large_to_gather);
    return;
  }
  const SolvedGraph& solved = checker.solved();
  std::vector<Weight> ids;
  ids.reserve(solved.size());
  for (NodeId node = 0; node < solved.size(); ++node) {
    ids.push_back(Weight::from_digits(solved.graph().name(node)));
  }
  std::vector<Count> ranks;
  ranks.reserve(ids.size());
  for (const Weight& id : ids) {
    ranks.push_back(std::ranges::count_if(ids, [&](const Weight& other) { return other < id; }));
  }
  const Weight least = std::ranges::min(ids);
  const auto nodes = inspect(checker.network(), event.nodes);
  for (NodeId node = 0; node < solved.size(); ++node) {
    const ElectedNode& elected = nodes[node];
    if (elected.leader_id != least) results.fail(claim, {node}, "its leader has not the least id");
    results.equal(claim, elected.rank, ranks[node], "its rank", node);
    const auto links = solved.links(node);
    results.equal(claim, elected.neighbour_ranks.size(), links.size(), "its degree", node);
    for (std::size_t port = 0; port < links.size(); ++port) {
      results.equal(claim, elected.neighbour_ranks[port], ranks[links[port].neighbour],
                    "a neighbour's rank", node);
    }
  }
  results.reach(claim, solved.size());
}

}  // namespace

void watch_election(RunChecker& checker) { checker.after(after_election); }

}  // namespace congest::check
