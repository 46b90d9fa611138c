/// @file
/// Puts one component into the form that `assets/data.js` describes.
#pragma once

#include <cstddef>
#include <nlohmann/json.hpp>

#include "recorder.hpp"

namespace congest {

/// The nodes of the timeline, the trees and the loads keep the ids of the component. Scores are
/// taken off `scores_left`, and are left out once they no longer fit.
nlohmann::json component_data(const ComponentSolution& component, const Recording& recording,
                              const Structures& structures, std::size_t& scores_left);

}  // namespace congest
