/// @file
/// Every message of a small network, in a form that is short enough for its page.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "../../congest/network.hpp"

namespace congest {

/// The page of a graph with more nodes has no messages.
inline constexpr NodeId most_nodes_with_messages = 100;

/// The messages of one step.
struct StepMessages {
  std::string step;  ///< Its name.
  /// A line for each round with a message: the round, and then `;SENDER:RECEIVER,RECEIVER:WORDS`
  /// for each run of equal messages from one sender.
  std::string rounds;
  bool whole = true;  ///< Else its later rounds did not fit.
};

/// Adds a round to the entry of its step, unless that has `most_bytes` already.
void log_round(std::vector<StepMessages>& log, const MessagesSent& event,
               std::size_t most_bytes = 16'000'000);

/// `text` compressed by zlib, in base 64.
std::string packed(const std::string& text);

}  // namespace congest
