/// @file
/// A small sample space of subsets of V_i, in which each node has probability p = 2^−k and no two
/// are positively correlated. It replaces the paper's parity space, which gives only p = 1/2.
#pragma once

#include <cstdint>
#include <vector>

#include "../../congest/model.hpp"
#include "galois_field.hpp"

namespace congest {

/// The node of rank t has a = t >> k and b = t mod 2^k. The point number z·2^k + y, for z in the
/// field and y < 2^k, contains it when (low k bits of a·z) xor y = b. Two nodes with different a
/// are independent, and two with the same a are never together.
/// @establishes{3.8} @establishes{A.9} @establishes{A.10} @establishes{A.11}
class SampleSpace {
 public:
  /// The space over `members` nodes with k = `bits`. @pre It has two points or more.
  SampleSpace(Count members, unsigned bits);

  /// The number of points of that space: max(2^⌈log₂ members⌉, 4^k).
  /// @throws std::invalid_argument if that number does not fit 64 bits.
  static Count points_of(Count members, unsigned bits);
  /// The number of points.
  [[nodiscard]] Count points() const { return points_of(members_, bits_); }
  /// 2^k, the number of points that share one z. Each node is in exactly one of them.
  [[nodiscard]] Count block_size() const { return Count{1} << bits_; }

  /// The y with which the node of `rank` is in a point of block `z`.
  [[nodiscard]] Count offset_in_block(Count rank, Count z) const;
  /// Whether a point contains the node of `rank`.
  [[nodiscard]] bool contains(Count point, Count rank) const;
  /// The ranks in a point, in increasing order.
  [[nodiscard]] std::vector<Count> ranks_in(Count point) const;

 private:
  Count members_;
  unsigned bits_;
  GaloisField field_;
};

}  // namespace congest
