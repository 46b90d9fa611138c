/// @file
/// The deterministic search for a good set. Leaves learn their paths and count, for every point,
/// how many it covers; the counts are summed on their way to the leader, one point per round.

#include <algorithm>
#include <utility>
#include <vector>

#include "steps/blocker/ancestors.hpp"
#include "steps/blocker/good_set.hpp"

namespace congest {
namespace {

// A leaf's paths, as ranks in V_i, and how many of them each point covers. A point is a pair (z,
// y), and the points of one z form a block, in which each node is in exactly one set. So a leaf
// works out a whole block at a time; see SampleSpace.
struct Tally {
  std::vector<std::vector<Count>> paths;
  std::vector<Count> block;
};

Tally start_tally(NodeView, const std::vector<KnownPath>& paths, const PlaceValues& leaves,
                  const std::vector<NodeId>& heavy_nodes) {
  Tally tally;
  for (const KnownPath& path : paths) {
    if (leaves[path.place] == 0) continue;
    auto& ranks = tally.paths.emplace_back();
    for (const NodeId node : path.nodes) {
      const auto found = std::ranges::equal_range(heavy_nodes, node);
      if (!found.empty()) ranks.push_back(found.begin() - heavy_nodes.begin());
    }
  }
  return tally;
}

void count_block(Tally& tally, const SampleSpace& space, Count z) {
  tally.block.assign(space.block_size(), 0);
  std::vector<Count> offsets;
  for (const auto& ranks : tally.paths) {
    offsets.clear();
    for (const Count rank : ranks) {
      const Count y = space.offset_in_block(rank, z);
      // A point with two nodes of a path still covers it once.
      if (std::ranges::find(offsets, y) == offsets.end()) offsets.push_back(y);
    }
    for (const Count y : offsets) ++tally.block[y];
  }
}

Count own_paths_covered(Count point, Tally& tally, const SampleSpace& space) {
  if (tally.paths.empty()) return 0;
  const Count y = point & (space.block_size() - 1);
  if (y == 0) count_block(tally, space, point / space.block_size());
  return tally.block[y];
}

/// Before it, each leaf knows the nodes on its paths. After it, the leader knows for each point of
/// the sample space how many of the paths that end in `leaves` its set covers. Algorithm 11 does
/// this for P_i and Algorithm 12 for P_ij. The sums climb the leader's tree one point per round, so
/// M points take D + M − 1 rounds.
/// @implements{Algorithm 11} @implements{Algorithm 12} @establishes{A.13} @establishes{A.14}
PerNode<std::vector<Count>> sum_cover(Run& run, const Survey& survey, const SampleSpace& space,
                                      const PerNode<std::vector<KnownPath>>& paths,
                                      const PerNode<PlaceValues>& leaves) {
  // @line{11, 1} @line{12, 1}: for each point, a leaf counts its own paths that the point covers.
  // There are M points, which may be more than n (erratum E4).
  auto tallies = run.network.locally(local<start_tally>, paths, leaves, survey.heavy_nodes);
  // @line{11, 2-10} @line{12, 2-10}: each node adds its children's counts to its own and sends the
  // sum to its parent, up to the leader. Convergecast::step has the lines one by one.
  return convergecast<Count>(run.network, run.tree, space.points(), local<own_paths_covered>,
                             tallies, space);
}

// Runs sum_cover(), and notes its rounds for the observer.
PointSums point_sums(Run& run, const auto&... arguments) {
  const Stopwatch watch(run.network);
  auto sums = sum_cover(run, arguments...);
  return {std::move(sums), watch.total()};
}

/// Before it, the nodes have a Survey in which no single node covers enough. After it, all know a
/// good set. At least an eighth of the points of the sample space are good, so the leader finds one
/// by looking at all M of them. It takes O(|S|h + n + M) rounds.
/// @implements{Algorithm 7} @establishes{3.12}
SetSearch pick_good_set(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
                        const Survey& survey) {
  Network& network = run.network;
  const SampleSpace space = sample_space_of(survey);
  SetSearch search;

  // @line{7, 1}: the leaf of each open path learns the ids on it.
  const auto paths = collect_ancestors(network, forest, covered);
  // @line{7, 2}: the leader's tree is `run.tree`, which was built once at the start of the run.
  // @line{7, 3}: for each point, the paths of P_i and of P_ij that it covers are summed on their
  // way to the leader. The sample space is not the paper's (erratum E4).
  search.stage_cover = point_sums(run, survey, space, paths, survey.stage_leaves);
  search.phase_cover = point_sums(run, survey, space, paths, survey.phase_leaves);
  // @line{7, 4}: the leader takes the first point whose two sums make its set good.
  const Count least_in_phase =
      survey.thresholds.least_phase_cover(survey.phase, survey.phase_paths);
  const auto found = network.locally(local<first_good_set>, search.stage_cover.sums,
                                     search.phase_cover.sums, survey, space, least_in_phase);
  // @line{7, 5}: the leader broadcasts the nodes of that set.
  search.good_set = *broadcast<NodeId, NodeItems>(network, run.tree, found);
  return search;
}

}  // namespace

std::vector<NodeId> first_good_set(NodeView, const std::vector<Count>& stage_cover,
                                   const std::vector<Count>& phase_cover, const Survey& survey,
                                   const SampleSpace& space, Count least_in_phase) {
  std::vector<NodeId> nodes;
  // Only the leader has sums to go through.
  for (Count point = 0; point < stage_cover.size() && nodes.empty(); ++point) {
    if (phase_cover[point] < least_in_phase) continue;
    const auto ranks = space.ranks_in(point);
    const Count least_in_stage =
        survey.thresholds.least_stage_cover(survey.stage, survey.phase, ranks.size());
    if (stage_cover[point] < least_in_stage) continue;
    for (const Count rank : ranks) nodes.push_back(survey.heavy_nodes[rank]);
  }
  return nodes;
}

SetSearch search_for_good_set(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
                              const Survey& survey) {
  const Stopwatch watch(run.network);
  SetSearch search = pick_good_set(run, forest, covered, survey);
  search.rounds = watch.total();
  return search;
}

}  // namespace congest
