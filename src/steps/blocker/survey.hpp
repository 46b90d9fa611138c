/// @file
/// Lines 1 to 8 of Algorithm 2, in which the nodes fill in a Survey of the open paths. Each
/// function needs the fields of those before it, and notes its own rounds in the survey for the
/// observer.
#pragma once

#include "../../apsp/run.hpp"
#include "events.hpp"

namespace congest {

/// Starts a survey with each node's score, in one pass over the trees.
Survey score_nodes(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered);

/// Tells all nodes the stage i of the top score, in 2D rounds. False if no path is open.
bool find_stage(Run& run, Survey& survey);

/// Tells all nodes V_i, in one broadcast.
void broadcast_heavy_nodes(Run& run, Survey& survey);

/// Tells the leaves which of their paths are in P_i, in one pass.
void mark_stage_paths(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
                      Survey& survey);

/// Tells all nodes the phase j, in one pass and 2D rounds.
void find_phase(Run& run, const Forest& forest, const PerNode<PlaceValues>& covered,
                Survey& survey);

/// Has the leaves mark their paths of P_ij, and tells all nodes |P_ij| in one broadcast.
void mark_and_count_phase_paths(Run& run, const Forest& forest, Survey& survey);

/// Tells all nodes the scores of V_i within P_ij, in one pass and one broadcast.
void broadcast_phase_scores(Run& run, const Forest& forest, Survey& survey);

}  // namespace congest
