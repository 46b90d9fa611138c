/// @file
/// The tools that common.hpp declares.

#include <algorithm>

#include "steps/searches/common.hpp"

namespace congest::rivals {
namespace {

struct Greater {
  Maximum operator()(const Maximum& a, const Maximum& b) const {
    return a.value > b.value || (a.value == b.value && a.node < b.node) ? a : b;
  }
};

Weight heaviest_arc(NodeView node) {
  Weight heaviest = 1;
  for (const Link& link : node.links()) {
    if (link.out) heaviest = std::max(heaviest, *link.out);
  }
  return heaviest;
}

}  // namespace

Outcome drive_with(PerNode<Routes> (*drive)(Run&), Network& network, const Options& options,
                   const Observer& observer) {
  if (network.size() == 1) return {network.per_node(Routes{Route{{}, 0}}), {}};
  Run run(network, options, observer);
  return {drive(run), {}};
}

PerNode<Links> true_links(const Network& network) {
  return network.locally(
      [](NodeView node) { return Links(node.links().begin(), node.links().end()); });
}

Port port_to(const NodeView& node, NodeId neighbour) {
  const auto links = node.links();
  return static_cast<Port>(std::ranges::lower_bound(links, neighbour, {}, &Link::neighbour) -
                           links.begin());
}

std::optional<std::uint32_t> index_in(const std::vector<NodeId>& sorted, NodeId node) {
  const auto found = std::ranges::lower_bound(sorted, node);
  if (found == sorted.end() || *found != node) return std::nullopt;
  return static_cast<std::uint32_t>(found - sorted.begin());
}

Count least_positive(const std::function<bool(Count)>& enough) {
  Count above = 1;
  while (!enough(above)) above *= 2;
  for (Count cut = above / 4; cut > 0; cut /= 2) {
    if (enough(above - cut)) above -= cut;
  }
  return above;
}

Maximum maximum_of(Run& run, const PerNode<Weight>& values) {
  const auto own = [](NodeView node, const Weight& value) { return Maximum{value, node.id()}; };
  return *combine_all<Greater>(run.network, run.tree, run.network.locally(own, values));
}

Weight greatest_weight(Run& run) {
  run.network.begin_step(part::weights);
  const Maximum maximum = maximum_of(run, run.network.locally(local<heaviest_arc>));
  run.observer.show(WeightsMeasured{false});
  return maximum.value;
}

}  // namespace congest::rivals
