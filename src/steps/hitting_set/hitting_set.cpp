#include "steps/hitting_set/hitting_set.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "steps/blocker/ancestors.hpp"
#include "steps/blocker/paths.hpp"
#include "steps/hitting_set/path_trie.hpp"

namespace congest {
namespace {

using Counts = std::vector<std::uint32_t>;
using Sums = std::vector<Count>;  // Empty at every node but the leader.

// Few z are ever needed, so they come in batches that end at 4, 32, 256, …
constexpr Count first_batch = 4;
constexpr Count batch_growth = 8;

struct BestY {
  Count y = 0;
  Count paths = 0;
  static constexpr FieldNames field_names{{"y"}, {"paths"}};
};

// P · 2^k · σ, rounded up: the mean over all z of the sum is at least this.
Count least_sum(Count open, Count height, Count block_size) {
  __extension__ using Wide = unsigned __int128;
  const Wide scaled = Wide{open} * ((2 * height * block_size) - (height * (height - 1)));
  const Wide scale = 2 * Wide{block_size};
  return static_cast<Count>((scaled + scale - 1) / scale);
}

Count pairs_met(Count index, const PathTrie& paths, const SampleSpace& space, Count first_z) {
  const Counts met = paths.count_met(space, first_z + index);
  return std::accumulate(met.begin(), met.end(), Count{0});
}

std::vector<Count> first_enough(NodeView, const Sums& sums, Count least, Count first_z,
                                Count none) {
  const auto found = std::ranges::find_if(sums, [&](Count sum) { return sum >= least; });
  return {found == sums.end() ? none : first_z + (found - sums.begin())};
}

// The first z whose sets meet enough paths between them.
Count choose_z(Run& run, const PerNode<PathTrie>& paths, const SampleSpace& space, Count least) {
  Network& network = run.network;
  const Count field_size = space.points() / space.block_size();
  Count z = field_size;
  for (Count begin = 0, end = first_batch; z == field_size && begin < field_size;
       begin = std::exchange(end, end * batch_growth)) {
    const auto sums = convergecast<Count>(network, run.tree, std::min(end, field_size) - begin,
                                          local<pairs_met>, paths, space, begin);
    z = *announce(network, run.tree,
                  network.locally(local<first_enough>, sums, least, begin, field_size));
  }
  return z;
}

Count entry_or_zero(Count index, const Counts& counts) {
  return index < counts.size() ? counts[index] : 0;
}

std::vector<BestY> best_of(NodeView, const Sums& sums) {
  if (sums.empty()) return {};
  const auto best = std::ranges::max_element(sums);
  return {{static_cast<Count>(best - sums.begin()), *best}};
}

// Of the sets of z, the first that meets the most paths.
BestY choose_y(Run& run, const PerNode<PathTrie>& paths, const SampleSpace& space, Count z) {
  Network& network = run.network;
  const auto count = [](NodeView, const PathTrie& own, const SampleSpace& sets, Count chosen) {
    return own.count_met(sets, chosen);
  };
  const auto sums = convergecast<Count>(network, run.tree, space.block_size(), local<entry_or_zero>,
                                        network.locally(count, paths, space, z));
  return *announce(network, run.tree, network.locally(local<best_of>, sums));
}

Counts cover_own(NodeView, PathTrie& paths, const SampleSpace& space, const HittingStep& step) {
  return paths.cover_met(space, step.z, step.y);
}

void note_named(NodeView, const Sums& by_block, const SampleSpace& space, const HittingStep& step,
                std::vector<NodeId>& named) {
  if (by_block.empty()) return;
  const auto set = space.ranks_in((step.z * space.block_size()) + step.y);
  for (std::size_t block = 0; block < set.size(); ++block) {
    if (by_block[block] > 0) named.push_back(static_cast<NodeId>(set[block]));
  }
}

void offer_if_open(NodeView node, Count open, std::vector<NodeId>& offered) {
  if (open > 0) offered.push_back(node.id());
}

}  // namespace

std::vector<NodeId> finish_by_hitting_set(Run& run, const Forest& forest,
                                          const PartialCover& cover) {
  Network& network = run.network;
  const Stopwatch watch(network);
  const auto bits = static_cast<unsigned>(std::bit_width(forest.height - 1));
  const Count blocks = ((Count{network.size()} - 1) >> bits) + 1;

  auto named = network.per_node<std::vector<NodeId>>();
  auto own_open = sum_of_places(network, open_leaves(network, forest, cover.covered));
  if (Count open = *combine_all(network, run.tree, own_open); open > blocks) {
    auto paths = collect_ancestors<PathTrie>(network, forest, cover.covered);
    network.locally([](NodeView, PathTrie& own) { own.shrink(); }, paths);
    const SampleSpace space(network.size(), bits);
    while (open > blocks) {
      const Stopwatch step_watch(network);
      const Count z =
          choose_z(run, paths, space, least_sum(open, forest.height, space.block_size()));
      const BestY best = choose_y(run, paths, space, z);
      HittingStep step{open, z, best.y, best.paths};
      const auto by_block =
          convergecast<Count>(network, run.tree, blocks, local<entry_or_zero>,
                              network.locally(local<cover_own>, paths, space, step));
      network.locally(local<note_named>, by_block, space, step, named);
      step.rounds = step_watch.total();
      run.observer.show(HittingStepMade{forest, cover.blockers, step, named});
      open -= best.paths;
    }
    own_open = network.locally([](NodeView, const PathTrie& own) { return own.open(); }, paths);
  }

  // So few paths are left that their leaves may as well block them.
  network.locally(local<offer_if_open>, own_open, named);
  std::vector<NodeId> blockers = *broadcast<NodeId, NodeItems>(network, run.tree, named);
  blockers.insert(blockers.end(), cover.blockers.begin(), cover.blockers.end());
  std::ranges::sort(blockers);
  run.observer.show(HittingSetFound{forest, cover.blockers, blockers, watch.total()});
  return blockers;
}

std::vector<NodeId> find_hitting_set(Run& run, const Forest& forest) {
  return finish_by_hitting_set(run, forest, empty_cover(run.network, forest));
}

}  // namespace congest
