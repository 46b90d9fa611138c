/// @file
/// Turns the table, which the nodes hold by target, into rows by source.
#pragma once

#include <functional>
#include <span>

#include "../congest/cluster.hpp"
#include "../graph/table.hpp"

namespace congest {

/// Calls `visit` with each source and its routes, in id order. In a `cluster` all processes must
/// call this; only process 0 visits, and it has one row at a time.
void for_each_row(const Table& table, Cluster* cluster,
                  const std::function<void(NodeId source, std::span<const Route> routes)>& visit);

}  // namespace congest
