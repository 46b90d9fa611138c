/// @file
/// Good sets (Definition 3.1): many blockers at once, which between them cover nearly as many
/// paths as their scores add up to. When no single node is enough, at least an eighth of the
/// sample space is good, so the leader can draw until it hits one, or look at every point.
#pragma once

#include "../../apsp/run.hpp"
#include "events.hpp"
#include "sample_space.hpp"

namespace congest {

/// The set of the first point whose two sums make it good, if there is one.
std::vector<NodeId> first_good_set(NodeView, const std::vector<Count>& stage_cover,
                                   const std::vector<Count>& phase_cover, const Survey& survey,
                                   const SampleSpace& space, Count least_in_phase);

/// Has the leader find the first good point, if there is one. One pass over the trees, two
/// convergecasts of one item per point, and a broadcast of the set.
SetSearch search_for_good_set(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
                              const Survey& survey);

/// Has the leader draw one point, and all nodes judge it. One pass over the trees, three waves
/// over the leader's tree, and a broadcast of the set.
Draw draw_set(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
              const Survey& survey);

/// The sample space over V_i.
inline SampleSpace sample_space_of(const Survey& survey) {
  return {survey.heavy_nodes.size(), survey.thresholds.sampling_bits(survey.phase)};
}

}  // namespace congest
