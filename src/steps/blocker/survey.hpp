/// @file
/// The first half of a selection step: steps 1 to 8 of Algorithm 2. The stage and the phase come
/// from maxima over the leader's tree, so those with nothing to do cost nothing.
#pragma once

#include <optional>

#include "../../apsp/run.hpp"
#include "events.hpp"

namespace congest {

/// Surveys the paths that are not `covered`; nothing if there are none. Four passes over the
/// trees, two maxima and three broadcasts of at most n items.
std::optional<Survey> survey_paths(Run& run, const Forest& forest,
                                   const PerNode<PlaceValues>& covered);

}  // namespace congest
