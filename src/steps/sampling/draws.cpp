/// @file
/// The draws, which follow from the seed of the run.

#include <algorithm>
#include <bit>

#include "graph/hash.hpp"
#include "steps/sampling/draws.hpp"

namespace congest::rivals {
namespace {

enum class Purpose : std::uint8_t { level, draw };

// A node's private random word. The seed stands for all nodes' coins.
std::uint64_t random_word(const NodeView& node, std::uint64_t seed, Purpose purpose) {
  const std::uint64_t key = mix(mix(0, seed), static_cast<std::uint64_t>(purpose));
  return mix(mix(mix(key, node.id()), key), node.id());
}

std::uint32_t draw_level(NodeView node, std::uint64_t seed) {
  const Count heads = std::countr_one(random_word(node, seed, Purpose::level));
  return static_cast<std::uint32_t>(std::min(heads, log_of(node.network_size())));
}

bool is_centre(NodeView node, std::uint64_t seed, Count one_in) {
  return random_word(node, seed, Purpose::level) % one_in == 0;
}

template <class Level>
NodeDraws share_draws(Run& run, const PerNode<Level>& levels) {
  const auto own = [](NodeView node, std::uint32_t level, std::uint64_t seed) {
    const Count n = node.network_size();
    return NodeDraws{{node.id(), level, random_word(node, seed, Purpose::draw) % (n * n)}};
  };
  run.network.begin_step(part::sampling);
  const auto all =
      broadcast(run.network, run.tree, run.network.locally(own, levels, run.options.seed));
  NodeDraws draws(all->size());
  for (const NodeDraw& drawn : *all) draws[drawn.node] = drawn;
  return draws;
}

}  // namespace

Count log_of(NodeId nodes) { return std::bit_width(nodes - 1); }

NodeDraws draw_levels(Run& run) {
  return share_draws(run, run.network.locally(local<draw_level>, run.options.seed));
}

NodeDraws draw_centres(Run& run, Count one_in) {
  return share_draws(run, run.network.locally(local<is_centre>, run.options.seed, one_in));
}

std::vector<NodeId> draw_centre_ids(Run& run, Count one_in) {
  run.network.begin_step(part::sampling);
  return *broadcast_members(run.network, run.tree,
                            run.network.locally(local<is_centre>, run.options.seed, one_in));
}

std::vector<NodeId> at_level(const NodeDraws& draws, std::uint32_t level) {
  std::vector<NodeId> nodes;
  for (const NodeDraw& drawn : draws) {
    if (drawn.level == level) nodes.push_back(drawn.node);
  }
  return nodes;
}

Hops first_limit(Run& run, Count usual) {
  const Hops limit = doubled(run, run.options.hops.value_or(usual), 0);
  run.observer.show(HopsChosen{limit});
  run.observer.show(Sampled{limit});
  return limit;
}

Hops doubled(const Run& run, Hops limit, unsigned times) {
  const Count most = run.network.size() - 1;
  return static_cast<Hops>(std::min(most, Count{limit} << std::min(times, 32U)));
}

}  // namespace congest::rivals
