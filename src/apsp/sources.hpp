/// @file
/// The sources of a run that does not compute all pairs.
#pragma once

#include <string>
#include <vector>

#include "../graph/components.hpp"
#include "options.hpp"

namespace congest {

/// A sentence on why Options::sources does not suit the algorithm or the graph; empty if it does.
std::string objection_to_sources(const Graph& graph, const Options& options);

/// The sources in one component, by its own ids and in increasing order.
std::vector<NodeId> sources_in(const Component& component, const Options& options);

}  // namespace congest
