/// @file
/// Distance-vector routing. All sources start at once, and in each round each node sends the
/// smallest (label, source) that has changed since it was last sent.
///
/// The termination wave rides in the fourth word, and needs no leader. A node that sends a label
/// names a round by which that news, and the news of what it causes next, has reached everyone.
/// The latest such deadline floods the network, and all nodes halt when it comes.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "../congest/network.hpp"
#include "../graph/table.hpp"

namespace congest {

/// The name under which its rounds are booked.
inline constexpr std::string_view distance_vector_step = "distance vectors";

/// Races the distance vectors against a `rival` driver. If they end first, it gives every node its
/// route from every source; else nothing. All nodes know which.
std::optional<PerNode<std::vector<Route>>> race_distance_vectors(
    Network& network, const std::function<Round(Round)>& rounds_after,
    const std::function<void()>& rival);

}  // namespace congest
