/// @file
/// What a run has cost.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "model.hpp"

namespace congest {

/// The cost of a named part of an algorithm.
struct StepCost {
  std::string name;    ///< As given to Network::begin_step.
  Round rounds = 0;    ///< Idle rounds included.
  Count messages = 0;  ///< One per link crossed.

  /// Compares all fields.
  friend bool operator==(const StepCost&, const StepCost&) = default;
};

/// The cost of a whole run.
struct Cost {
  Round rounds = 0;    ///< The sum over the steps.
  Count messages = 0;  ///< The sum over the steps.
  /// A digest of every (round, sender, receiver, words). Two runs with the same transcript sent
  /// the same messages, barring a collision of 64-bit hashes.
  std::uint64_t transcript = 0;
  std::vector<StepCost> steps;  ///< In the order in which they first began.

  /// Adds a network that ran at the same time: messages add up, and the slower network gives the
  /// rounds, of each step too.
  void add_concurrent(const Cost& other);

  /// Compares all fields.
  friend bool operator==(const Cost&, const Cost&) = default;
};

/// Is told from time to time the current step, and this process's rounds and messages so far.
using Progress = std::function<void(std::string_view step, Round rounds, Count messages)>;

}  // namespace congest
