#include <fmt/format.h>

#include <algorithm>

#include "check/statements/invariants.hpp"

namespace congest::check {
namespace {

NodeId busiest(const std::vector<Count>& loads) {
  return static_cast<NodeId>(std::ranges::max_element(loads) - loads.begin());
}

}  // namespace

constexpr StatementText lemma_a_18{
    {"Lemma", "A.18", "subtree counts"},
    "After at most H rounds per tree, each node knows the size of its subtree in each tree. "
    "After each cut it knows the size of what is left.",
    "A run of Algorithm 14, or a cut.",
    "It takes H rounds and not H + 1, and includes the updates, which are two waves that do not "
    "overlap."};

/// @checks{A.18}
void check_counts(CheckResults& results, const Trees& trees, const std::vector<NodeId>& cut,
                  const ByPlace& counts) {
  require_at_places(results, "A.18", trees, counts, trees.sizes_without(cut), "the count");
  results.reach("A.18");
}

/// @checks{A.18}
void check_count_rounds(CheckResults& results, Round pass, Round rounds) {
  results.at_most("A.18", rounds, pass);
}

constexpr StatementText lemma_a_16{
    {"Lemma", "A.16", "few bottlenecks"},
    "Each cut takes a node whose load is above K: by the paper's schedule, the smallest id of "
    "the greatest load. So |B| ≤ √q.",
    "A run of Algorithm 13 that cuts a node.",
    "The claim is the paper's."};

/// @checks{A.16}
void check_cut(CheckResults& results, const Trees& trees, std::vector<NodeId> chosen,
               bool greatest) {
  if (chosen.empty() || chosen.back() >= trees.nodes)
    results.fail("A.16", {}, "a cut takes no node");
  const NodeId node = chosen.back();
  chosen.pop_back();
  const auto loads = trees.node_sums(trees.sizes_without(chosen));
  if (const Count limit = times_root(trees.nodes, trees.roots.size()); loads[node] <= limit) {
    results.fail(
        "A.16", {node},
        fmt::format("it is cut with a load of {}, which is not above K = {}", loads[node], limit));
  }
  if (const NodeId first = busiest(loads); greatest && node != first) {
    results.fail("A.16", {node, first},
                 fmt::format("{} is cut with a load of {}, before {} with {}", results.name(node),
                             loads[node], results.name(first), loads[first]));
  }
}

constexpr StatementText lemma_a_15{
    {"Lemma", "A.15", "no load is too high"},
    "When Algorithm 13 ends, every node's load, the sum of its subtree sizes in the cut trees, "
    "is at most K.",
    "A run of Algorithm 13.",
    "The claim is the paper's."};

/// @checks{A.15}
void check_loads(CheckResults& results, const Trees& trees,
                 const std::vector<NodeId>& bottlenecks) {
  const auto loads = trees.node_sums(trees.sizes_without(bottlenecks));
  const NodeId node = busiest(loads);
  const Count all_places = Count{trees.nodes} * trees.roots.size();
  results.at_most("A.15", loads[node], times_root(trees.nodes, trees.roots.size()),
                  {.unit = "messages", .of = "through a node", .trivial_bound = all_places}, node);
  results.reach("A.15");
}

/// @checks{A.16}
void check_few_bottlenecks(CheckResults& results, Count blockers, Count bottlenecks) {
  if (bottlenecks == 0) return;
  results.at_most("A.16", bottlenecks, times_root(1, blockers), "bottlenecks");
  results.reach("A.16");
}

constexpr StatementText lemma_a_17{
    {"Lemma", "A.17", "rounds to find the bottlenecks"},
    "Algorithm 13 takes at most qH + 4D + n rounds, and 4D + n + 2(q + H) more for each cut.",
    "A run of Algorithm 13 by the paper's schedule.",
    "The bound has its constants."};

/// @checks{A.17}
void check_cut_rounds(CheckResults& results, Scale scale, Count blockers, Hops height,
                      Round rounds) {
  results.at_most("A.17", rounds, bound::cut(scale, blockers, height), {.of = "for one cut"});
}

/// @checks{A.17}
void check_bottleneck_rounds(CheckResults& results, Scale scale, Count blockers, Hops height,
                             Count cuts, Round rounds) {
  results.at_most("A.17", rounds, bound::bottlenecks(scale, blockers, height, cuts));
  results.reach("A.17");
}

StatementGroup bottlenecks_statements() {
  return {"bottlenecks",
          "proofs-notes/bottlenecks.md",
          {lemma_a_18, lemma_a_15, lemma_a_16, lemma_a_17}};
}

}  // namespace congest::check
