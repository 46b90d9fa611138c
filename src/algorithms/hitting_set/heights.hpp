/// @file
/// The heights and the delivery of `hitting-set`, and the closed form that they minimise.
#pragma once

#include <optional>

#include "../../apsp/worst_case.hpp"
#include "../../congest/model.hpp"

namespace congest {

/// The heights of the two collections of trees. Only the pipelined delivery has in-trees.
struct Heights {
  Count hops = 1;                 ///< h
  std::optional<Count> in_trees;  ///< H; none stands for the broadcast delivery.
};

/// For the pipelined delivery: the first pair, by h and then by H, with the least closed form.
/// `hops` fixes h.
Heights pipelined_heights(Count nodes, std::optional<Hops> hops);

/// For the broadcast delivery: the first h with the least closed form, unless `hops` fixes h.
Heights broadcast_heights(Count nodes, std::optional<Hops> hops);

/// The broadcast_heights() if their closed form is the lower, and else the pipelined_heights().
Heights hitting_set_heights(Count nodes, std::optional<Hops> hops);

/// The closed form of Algorithm 1 with hitting sets, at those `heights`.
WorstCase worst_case_at(Count nodes, const Heights& heights);

}  // namespace congest
