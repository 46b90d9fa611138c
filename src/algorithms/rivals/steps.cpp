#include "algorithms/rivals/steps.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "graph/hash.hpp"

namespace congest::rivals {
namespace {

enum class Die : std::uint8_t { level, draw };

// A node's private random word. The seed stands for all nodes' coins.
std::uint64_t roll(const NodeView& node, std::uint64_t seed, Die die) {
  const std::uint64_t key = mix(mix(0, seed), static_cast<std::uint64_t>(die));
  return mix(mix(mix(key, node.id()), key), node.id());
}

std::uint32_t level_of(NodeView node, std::uint64_t seed) {
  const Count heads = std::countr_one(roll(node, seed, Die::level));
  return static_cast<std::uint32_t>(std::min(heads, log_of(node.network_size())));
}

bool is_centre(NodeView node, std::uint64_t seed, Count one_in) {
  return roll(node, seed, Die::level) % one_in == 0;
}

template <class Level>
Lots share_lots(Run& run, const PerNode<Level>& levels) {
  const auto own = [](NodeView node, std::uint32_t level, std::uint64_t seed) {
    const Count n = node.network_size();
    return Lots{{node.id(), level, roll(node, seed, Die::draw) % (n * n)}};
  };
  run.network.begin_step(part::sampling);
  const auto all =
      broadcast(run.network, run.tree, run.network.locally(own, levels, run.options.seed));
  Lots lots(all->size());
  for (const Lot& lot : *all) lots[lot.node] = lot;
  return lots;
}

struct HigherPeak {
  Peak operator()(const Peak& a, const Peak& b) const {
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

std::vector<NodeId> everyone(const Network& network) {
  std::vector<NodeId> nodes(network.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  return nodes;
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

Peak peak_of(Run& run, const PerNode<Weight>& values) {
  const auto own = [](NodeView node, const Weight& value) { return Peak{value, node.id()}; };
  return *combine_all<HigherPeak>(run.network, run.tree, run.network.locally(own, values));
}

Weight greatest_weight(Run& run) {
  run.network.begin_step(part::weights);
  const Peak peak = peak_of(run, run.network.locally(local<heaviest_arc>));
  run.observer.show(WeightsMeasured{false});
  return peak.value;
}

std::vector<PairLabel> share_labels(Run& run, const PerNode<std::vector<PairLabel>>& items) {
  return *broadcast(run.network, run.tree, items);
}

Count log_of(NodeId nodes) { return std::bit_width(nodes - 1); }

Lots draw_levels(Run& run) {
  return share_lots(run, run.network.locally(local<level_of>, run.options.seed));
}

Lots draw_centres(Run& run, Count one_in) {
  return share_lots(run, run.network.locally(local<is_centre>, run.options.seed, one_in));
}

std::vector<NodeId> draw_centre_ids(Run& run, Count one_in) {
  run.network.begin_step(part::sampling);
  return *broadcast_members(run.network, run.tree,
                            run.network.locally(local<is_centre>, run.options.seed, one_in));
}

std::vector<NodeId> at_level(const Lots& lots, std::uint32_t level) {
  std::vector<NodeId> nodes;
  for (const Lot& lot : lots) {
    if (lot.level == level) nodes.push_back(lot.node);
  }
  return nodes;
}

Hops first_limit(Run& run, Count usual) {
  const Hops limit = doubled(run, run.options.hops.value_or(usual), 0);
  run.observer.show(Sampled{limit});
  return limit;
}

Hops doubled(const Run& run, Hops limit, unsigned times) {
  const Count most = run.network.size() - 1;
  return static_cast<Hops>(std::min(most, Count{limit} << std::min(times, 32U)));
}

}  // namespace congest::rivals
