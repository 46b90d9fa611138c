#include "check/invariants/bottlenecks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "check/invariants/blocker_helpers.hpp"
#include "check/round_bounds.hpp"

namespace congest::check {
namespace {

NodeId busiest(const std::vector<Count>& loads) {
  return static_cast<NodeId>(std::ranges::max_element(loads) - loads.begin());
}

}  // namespace

/// @checks{A.18}
void check_counts(Ledger& ledger, const Trees& trees, const std::vector<NodeId>& cut,
                  const ByPlace& counts) {
  require_at_places(ledger, "A.18", trees, counts, trees.sizes_without(cut), "the count");
  ledger.reach("A.18");
}

/// @checks{A.18}
void check_count_rounds(Ledger& ledger, Round pass, Round rounds) {
  ledger.at_most("A.18", rounds, pass);
}

/// @checks{A.16}
void check_cut(Ledger& ledger, const Trees& trees, std::vector<NodeId> chosen, bool greatest) {
  if (chosen.empty() || chosen.back() >= trees.nodes)
    ledger.fail("A.16", {}, "a cut takes no node");
  const NodeId node = chosen.back();
  chosen.pop_back();
  const auto loads = trees.node_sums(trees.sizes_without(chosen));
  if (const Count limit = times_root(trees.nodes, trees.roots.size()); loads[node] <= limit) {
    ledger.fail(
        "A.16", {node},
        fmt::format("it is cut with a load of {}, which is not above K = {}", loads[node], limit));
  }
  if (const NodeId first = busiest(loads); greatest && node != first) {
    ledger.fail("A.16", {node, first},
                fmt::format("{} is cut with a load of {}, before {} with {}", ledger.name(node),
                            loads[node], ledger.name(first), loads[first]));
  }
}

/// @checks{A.15}
void check_loads(Ledger& ledger, const Trees& trees, const std::vector<NodeId>& bottlenecks) {
  const auto loads = trees.node_sums(trees.sizes_without(bottlenecks));
  const NodeId node = busiest(loads);
  ledger.at_most("A.15", loads[node], times_root(trees.nodes, trees.roots.size()), "messages",
                 node);
  ledger.reach("A.15");
}

/// @checks{A.16}
void check_few_bottlenecks(Ledger& ledger, Count blockers, Count bottlenecks) {
  if (bottlenecks == 0) return;
  ledger.at_most("A.16", bottlenecks, times_root(1, blockers), "bottlenecks");
  ledger.reach("A.16");
}

/// @checks{A.17}
void check_cut_rounds(Ledger& ledger, Scale scale, Count blockers, Hops height, Round rounds) {
  ledger.at_most("A.17", rounds, bound::cut(scale, blockers, height));
}

/// @checks{A.17}
void check_bottleneck_rounds(Ledger& ledger, Scale scale, Count blockers, Hops height, Count cuts,
                             Round rounds) {
  ledger.at_most("A.17", rounds, bound::bottlenecks(scale, blockers, height, cuts));
  ledger.reach("A.17");
}

}  // namespace congest::check
