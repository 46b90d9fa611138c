/// @file
/// The randomized search for a good set: lines 12 to 14 of Algorithm 2. The nodes' choices are
/// pairwise independent only if they come from one point, and no node sees all paths, so both the
/// draw and the verdict travel over the leader's tree.

#include <algorithm>
#include <random>
#include <vector>

#include "steps/blocker/good_set.hpp"
#include "steps/blocker/paths.hpp"

namespace congest {
namespace {

struct Cover {
  Count stage = 0;
  Count phase = 0;

  friend Cover operator+(const Cover& a, const Cover& b) {
    return {a.stage + b.stage, a.phase + b.phase};
  }
  static constexpr FieldNames field_names{{"covered in P_i"}, {"covered in P_ij"}};
};

// The clock never repeats, so each draw has a seed of its own. `points` is a power of two.
std::vector<Count> draw_at_leader(NodeView node, std::uint64_t seed, Round clock, Count points) {
  if (node.id() != leader) return {};
  return {std::mt19937_64(mix(mix(0, seed), clock))() % points};
}

bool is_drawn(NodeView node, const std::vector<NodeId>& heavy_nodes, const SampleSpace& space,
              Count point) {
  const auto self = std::ranges::equal_range(heavy_nodes, node.id());
  return !self.empty() && space.contains(point, self.begin() - heavy_nodes.begin());
}

Cover own_cover(NodeView, const PlaceValues& hit, const PlaceValues& stage_leaves,
                const PlaceValues& phase_leaves) {
  Cover cover;
  for (std::size_t index = 0; index < hit.size(); ++index) {
    if (hit[index] != 0) cover = cover + Cover{stage_leaves[index], phase_leaves[index]};
  }
  return cover;
}

}  // namespace

Draw draw_set(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
              const Survey& survey) {
  Network& network = run.network;
  const Stopwatch watch(network);
  const SampleSpace space = sample_space_of(survey);

  // @line{2, 12}: the leader draws a point of the sample space and announces it (erratum E8). The
  // point says which nodes of V_i are in A, each with probability p (erratum E4).
  const Count points = space.points();
  const auto at_leader =
      network.locally(local<draw_at_leader>, run.options.seed, network.clock(), points);
  const Count point = *announce(network, run.tree, at_leader);
  const auto drawn = network.locally(local<is_drawn>, survey.heavy_nodes, space, point);
  // @line{2, 13}: the nodes of A broadcast their ids.
  const auto nodes = broadcast_members(network, run.tree, drawn);

  // @line{2, 14}: the leaves learn which paths A covers, and the sums over all leaves say whether
  // A is good. The paper has this as a local step (erratum E8).
  const auto hit = flag_marked_paths(network, forest, covered, drawn);
  const auto own = network.locally(local<own_cover>, hit, survey.stage_leaves, survey.phase_leaves);
  const Cover cover = *combine_all(network, run.tree, own);
  const Thresholds& thresholds = survey.thresholds;
  const bool good =
      cover.stage >= thresholds.least_stage_cover(survey.stage, survey.phase, nodes->size()) &&
      cover.phase >= thresholds.least_phase_cover(survey.phase, survey.phase_paths);
  return {point, *nodes, cover.stage, cover.phase, good, watch.total()};
}

}  // namespace congest
