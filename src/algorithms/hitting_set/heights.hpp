/// @file
/// The heights of `hitting-set`, and the closed form that they minimise.
#pragma once

#include <optional>

#include "../../apsp/options.hpp"
#include "../../congest/model.hpp"

namespace congest {

/// The heights of the two collections of trees.
struct Heights {
  Count hops = 1;      ///< h
  Count in_trees = 1;  ///< H
};

/// The first pair, by h and then by H, with the least closed form. `hops` fixes h.
Heights hitting_set_heights(Count nodes, std::optional<Hops> hops);

/// The closed form at those heights.
ClosedForm::Function hitting_set_worst_case;

}  // namespace congest
