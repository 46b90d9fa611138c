/// @file
/// The bound on one step of an algorithm.
#pragma once

#include <string_view>

#include "../congest/model.hpp"

namespace congest {

/// The most rounds that a step may take.
struct StepBound {
  std::string_view name;  ///< The name that the step is booked under.
  Round rounds = 0;       ///< Derived in the proof notes.
};

}  // namespace congest
