/// @file
/// Algorithm 1, and the two algorithms that the paper makes of it.

#include "algorithms/paper/paper.hpp"

#include <utility>

#include "algorithms/algorithms.hpp"
#include "algorithms/as_written/as_written.hpp"
#include "algorithms/paper/closed_form.hpp"
#include "graph/integer_roots.hpp"
#include "steps/blocker_distances.hpp"
#include "steps/contracts.hpp"
#include "steps/csssp/csssp.hpp"
#include "steps/names.hpp"

namespace congest {

/// Before it, a node knows n and its own links, and all know the leader's tree. After it, each node
/// knows its distance and last edge from every source.
///
/// A shortest path of at most h hops is found by a short search. A longer one passes a blocker at
/// least once in every h hops, so it is put together from h-hop paths between blockers. With
/// h = ⌈n^(1/3)⌉ there are Õ(n^(2/3)) blockers, and every step takes Õ(n^(4/3)) rounds.
/// @implements{Algorithm 1} @establishes{1.1}
Outcome all_pairs(Run& run, const Parts& parts, Hops hops) {
  Network& network = run.network;
  run.observer.show(AlgorithmOneStarts{});
  run.observer.show(HopsChosen{hops});

  // @line{1, 1}: a tree of height h from every source. Unlike the paper's, each tree is confirmed
  // from the top down after its search (errata E2 and E3). The paper's part is build_csssp().
  network.begin_step(steps::trees);
  auto trees = parts.trees.build(run, all_nodes(network), hops, Direction::out);
  forget_distances(network, trees);

  // @line{1, 2}: Q, a few nodes that between them lie on every path of h hops in those trees.
  // The paper's part is find_blockers().
  network.begin_step(steps::blockers);
  const auto blockers = parts.blockers.find(run, std::exchange(trees, {}));

  Delivery at_blockers{network.per_node<std::vector<Label>>()};
  if (!blockers.empty()) {
    // @line{1, 3}: each node learns its h-hop distance to each blocker.
    const auto nearby = search_toward_blockers(run, blockers, hops);
    // @line{1, 4}: all nodes hear the h-hop distances between blockers. They go in one pipelined
    // broadcast, and not in sequence (erratum E6).
    const auto between = broadcast_blocker_distances(run, blockers, nearby);
    // @line{1, 5}: each source x works out its true distance δ(x, c) to each blocker c.
    const auto at_sources = close_over_blockers(run, blockers, nearby, between);
    // @line{1, 6}: each δ(x, c) is carried from x to c. The paper's part is deliver_to_blockers(),
    // which runs Algorithms 8 and 9.
    at_blockers = parts.delivery.deliver(run, blockers, at_sources);
    run.observer.show(LabelsDelivered{blockers, at_blockers});
  }

  // @line{1, 7}: for each source, h rounds of Bellman-Ford from the blockers. The search also
  // starts at the source, and one more round finds the last edges (erratum E7). The paper's part
  // is extend().
  auto routes = parts.extension.extend(run, at_blockers.labels, hops);
  return {std::move(routes), {blockers, at_blockers.second_blockers, at_blockers.bottlenecks}};
}

namespace {

// The paper's parts, with these `blockers` for both Q and Q′.
Parts parts_with(const BlockerPart& blockers) {
  return {.blockers = blockers, .delivery = pipeline_of(blockers, ceil_cbrt_of_square)};
}

Outcome drive_paper(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  Parts parts = parts_with(paper_blockers());
  leave_out_repair(run, parts);
  return all_pairs(run, parts, options.hops.value_or(ceil_cbrt(network.size())));
}

Outcome drive_randomized(Network& network, const Options& options, const Observer& observer) {
  Run run(network, options, observer);
  const BlockerPart drawn{.find = draw_blockers};  // Its rounds have no bound in n alone.
  return all_pairs(run, parts_with(drawn), options.hops.value_or(ceil_cbrt(network.size())));
}

}  // namespace

constinit const Algorithm paper_algorithm =
    Algorithm{"paper", drive_paper, all_pairs_bounds, paper_worst_case, paper_invariants}.reading(
        {.hops = true, .selection = true, .schedule = true, .epsilon = true, .delta = true});
constinit const Algorithm randomized_algorithm =
    Algorithm{"randomized", drive_randomized, all_pairs_bounds, depends_on_draws, paper_invariants}
        .reading({.hops = true,
                  .selection = true,
                  .schedule = true,
                  .seed = true,
                  .epsilon = true,
                  .delta = true});

}  // namespace congest
