/// @file
/// The greedy blocker set, many blockers per step. A node joins when no node that shares an open
/// path with it has a higher score, and only the counts that this changes travel. That is cheap on
/// most graphs but may take one step per blocker; so once a budget of Õ(|S|h + n) rounds is
/// spent, Algorithm 2′ covers the rest.
#pragma once

#include <cstdint>
#include <vector>

#include "apsp/run.hpp"
#include "primitives/forest.hpp"

namespace congest::tuned {

/// Who wins a tie of scores: the greater of these. It is the id with its bits reversed, so that
/// a row of consecutive ids has winners all along it, and not one at its end.
constexpr std::uint32_t precedence(NodeId node) {
  std::uint32_t reversed = 0;
  for (int bit = 0; bit < 32; ++bit) reversed = (reversed << 1U) | ((node >> bit) & 1U);
  return reversed;
}

/// Gives all nodes a blocker set of the forest, in increasing order. No greedy step starts after
/// (|S|h + n) ⌈log₂(n + 1)⌉ rounds.
std::vector<NodeId> pick_blockers(Run& run, const Forest& forest);

}  // namespace congest::tuned
