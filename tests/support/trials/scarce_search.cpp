#include "support/trials/scarce_search.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>
#include <vector>

#include "steps/blocker/thresholds.hpp"
#include "support/trials/rng.hpp"

namespace congest::test {
namespace {

// Past this size, counting every point of a system path by path takes too long for a test.
constexpr NodeId most_shifted_nodes = 1U << 17U;
constexpr Count first_annealing_steps = 200;

// A shape of at most `longest` nodes, with room for its numbers.
Shape draw_shape_size(Rng& rng, NodeId longest) {
  const NodeId nodes =
      rng.one_in(2) ? longest - rng.below(std::min(longest, 3U)) : rng.between(1, longest);
  const NodeId generators = rng.below(std::bit_width(nodes));
  return {std::vector<NodeId>(nodes >> generators), std::vector<NodeId>(generators)};
}

// Random shapes, on the fewest nodes that make a set necessary.
ShiftedPaths draw_start(Rng& rng, unsigned bits) {
  while (true) {
    ShiftedPaths paths{.nodes = 1U << bits};
    const NodeId longest = rng.between(1, (1U << bits) / 12);
    for (NodeId left = rng.between(1, 3); left > 0; --left) {
      paths.shapes.push_back(draw_shape_size(rng, longest));
    }
    if (Thresholds().sampling_bits(paths.step().phase) != bits) continue;
    while (paths.step().one_node_suffices()) paths.nodes *= 2;
    if (paths.nodes > most_shifted_nodes) continue;
    for (Shape& shape : paths.shapes) {
      while (!shape.is_path()) {
        for (NodeId& node : shape.offsets) node = rng.below(paths.nodes);
        for (NodeId& node : shape.generators) node = rng.below(paths.nodes);
      }
    }
    return paths;
  }
}

template <class Value>
Value one_of(const std::vector<Value>& values, Rng& rng) {
  return values[rng.below(values.size())];
}

// A node that is sampled with `first` in one tight block, and if possible with `second` in another.
NodeId node_sampled_with(NodeId first, NodeId second, const ScarceSystem& now,
                         const GoodPointCounter& counter, Rng& rng) {
  const Count z = one_of(now.scarcity.tight_blocks, rng);
  const Count other_z = one_of(now.scarcity.tight_blocks, rng);
  const Count groups = now.paths.nodes / counter.block_size();
  NodeId node = 0;
  for (Count tried = 0, start = rng.below(groups); tried < groups; ++tried) {
    const auto group = static_cast<NodeId>((start + tried) % groups * counter.block_size());
    node = group | static_cast<NodeId>(counter.offset(z, group) ^ counter.offset(z, first));
    if (counter.offset(other_z, node) == counter.offset(other_z, second)) break;
  }
  return node;
}

// Moves one offset or generator: to a random node, to where it repeats a difference of two nodes,
// or to where it is sampled together with other nodes.
ShiftedPaths neighbour_of(const ScarceSystem& now, const GoodPointCounter& counter, Rng& rng) {
  ShiftedPaths next = now.paths;
  Shape& shape = next.shapes[rng.below(next.shapes.size())];
  const std::vector<NodeId> own = shape.nodes();
  const NodeId first = one_of(own, rng);
  const NodeId second = one_of(own, rng);
  NodeId node = rng.below(next.nodes);
  if (rng.one_in(3)) {
    const std::vector<NodeId> others = one_of(next.shapes, rng).nodes();
    node = first ^ one_of(others, rng);
    node ^= one_of(others, rng);
  } else if (!rng.one_in(4) && !now.scarcity.tight_blocks.empty()) {
    node = node_sampled_with(first, second, now, counter, rng);
  }
  const std::size_t place = rng.below(shape.offsets.size() + shape.generators.size());
  if (place < shape.offsets.size()) {
    shape.offsets[place] = node;
  } else {
    shape.generators[place - shape.offsets.size()] = node ^ own.front();
  }
  return next;
}

bool is_scarcer(const ScarceSystem& a, const ScarceSystem& b) {
  const auto rank = [](const Scarcity& it) {
    return std::pair(it.share(), -it.pressure / static_cast<double>(it.points));
  };
  return rank(a.scarcity) < rank(b.scarcity);
}

ScarceSystem annealed(const ShiftedPaths& start, Count steps, Rng& rng) {
  const GoodPointCounter counter(start);
  ScarceSystem now{start, counter.count(start)};
  ScarceSystem worst = now;
  for (Count left = steps; left > 0; --left) {
    ShiftedPaths next = neighbour_of(now, counter, rng);
    if (!std::ranges::all_of(next.shapes, &Shape::is_path)) continue;
    Scarcity scarcity = counter.count(next);
    const double temperature = 0.4 * static_cast<double>(left) / static_cast<double>(steps);
    const double chance = std::exp((scarcity.pressure - now.scarcity.pressure) / temperature);
    if (rng.below(1'000'000) >= chance * 1'000'000) continue;
    now = {std::move(next), std::move(scarcity)};
    if (is_scarcer(now, worst)) worst = now;
  }
  return worst;
}

}  // namespace

ScarceSystem search_for_scarce_good_sets(unsigned bits, Count starts, std::uint64_t seed) {
  Rng rng(seed);
  std::vector<ScarceSystem> systems(starts);
  for (ScarceSystem& system : systems) system.paths = draw_start(rng, bits);
  for (Count steps = first_annealing_steps;; steps *= 2) {
    for (ScarceSystem& system : systems) system = annealed(system.paths, steps, rng);
    if (systems.size() == 1) return systems.front();
    std::ranges::sort(systems, is_scarcer);
    systems.resize(systems.size() / 2);
  }
}

}  // namespace congest::test
