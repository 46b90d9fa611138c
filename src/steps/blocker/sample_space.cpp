#include "steps/blocker/sample_space.hpp"

#include <algorithm>
#include <bit>
#include <cassert>

#include "graph/precondition.hpp"

namespace congest {

SampleSpace::SampleSpace(Count members, unsigned bits)
    : members_(members), bits_(bits), field_(std::countr_zero(points_of(members, bits)) - bits) {
  assert(points() >= 2);
}

Count SampleSpace::points_of(Count members, unsigned bits) {
  detail::require(bits < 32, "the sample space has more than 2^62 points; take a greater delta");
  return std::max(std::bit_ceil(members), Count{1} << (2 * bits));
}

Count SampleSpace::offset_in_block(Count rank, Count z) const {
  return (field_.multiply(rank >> bits_, z) ^ rank) & (block_size() - 1);
}

bool SampleSpace::contains(Count point, Count rank) const {
  return offset_in_block(rank, point >> bits_) == (point & (block_size() - 1));
}

std::vector<Count> SampleSpace::ranks_in(Count point) const {
  std::vector<Count> ranks;
  for (Count first = 0; first < members_; first += block_size()) {
    const Count rank = first + (offset_in_block(first, point >> bits_) ^ (point % block_size()));
    if (rank < members_) ranks.push_back(rank);
  }
  return ranks;
}

}  // namespace congest
