/// @file
/// The search for graphs on which an algorithm does badly.
#pragma once

#include <functional>

#include "task.hpp"

namespace congest::study {

/// Climbs from the task's graph, taken as directed. Each step adds, removes, moves or reweighs one
/// arc, and is kept unless the algorithm then takes fewer rounds. A seed gives the same result on
/// every platform. `after_step` may be empty.
Graph search_for_bad_graph(const Task& task, const std::function<void()>& after_step = {});

}  // namespace congest::study
