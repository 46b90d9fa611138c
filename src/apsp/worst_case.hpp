/// @file
/// The most rounds that an algorithm takes on any graph of n nodes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../graph/weight.hpp"
#include "options.hpp"

namespace congest {

/// The most rounds of one step.
struct StepLimit {
  std::string_view name;  ///< The name that the step is booked under.
  Weight rounds;          ///< An integer of any size.
};

/// The value of a ClosedForm.
struct WorstCase {
  std::vector<StepLimit> steps;  ///< A step that is left out takes no round.
  std::string parameters;        ///< Those that follow from n, such as `h = 5`; may be empty.

  /// The sum over the steps.
  [[nodiscard]] Weight total() const;
};

/// The worst case with these options on graphs of at most so many `nodes`, if the algorithm has a
/// closed form. The closed form may refuse more than ClosedForm::most_nodes.
/// @throws std::invalid_argument if there is no node.
std::optional<WorstCase> worst_case(std::uint64_t nodes, const Options& options);

/// The exact product, for closed forms that need no other arithmetic past 64 bits.
Weight product(std::uint64_t a, std::uint64_t b);

}  // namespace congest
