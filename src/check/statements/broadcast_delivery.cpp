#include "check/statements/broadcast_delivery.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace congest::check {

void check_broadcast_labels(CheckResults& results, const std::vector<NodeId>& blockers,
                            const LabelsByNode& at_sources, const LabelsByNode& at_blockers) {
  constexpr Claim claim = Claim::own("broadcast-labels");
  const Count nodes = at_sources.size();
  for (NodeId node = 0; node < nodes; ++node) {
    results.equal(claim, at_sources[node].size(), blockers.size(), "the number of labels offered",
                  node);
    results.equal(claim, at_blockers[node].size(), std::ranges::count(blockers, node) * nodes,
                  "the number of labels kept", node);
  }
  for (std::size_t position = 0; position < blockers.size(); ++position) {
    const NodeId blocker = blockers[position];
    for (NodeId source = 0; source < nodes; ++source) {
      if (at_blockers[blocker][source] == at_sources[source][position]) continue;
      results.fail(claim, {source, blocker},
                   fmt::format("blocker {} does not hold the label that {} had for it",
                               results.name(blocker), results.name(source)));
    }
  }
  results.reach(claim, nodes * blockers.size());
}

void check_broadcast_delivery_rounds(CheckResults& results, Scale scale, Count blockers,
                                     Round rounds) {
  constexpr Claim claim = Claim::own("broadcast-rounds");
  results.at_most(claim, rounds, bound::broadcast(scale, scale.nodes * blockers));
  results.reach(claim);
}

}  // namespace congest::check
