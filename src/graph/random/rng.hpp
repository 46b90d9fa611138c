/// @file
/// Random choices that a seed fixes on every platform, which the standard distributions do not.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <numeric>
#include <utility>
#include <vector>

#include "../hash.hpp"
#include "../label.hpp"

namespace congest::detail {

/// @cond
class Rng {
 public:
  explicit Rng(std::uint64_t seed) : key_(mix(0, seed)) {}

  std::uint64_t word() { return mix(mix(key_, ++rolls_), key_); }
  std::uint32_t below(std::size_t limit) { return static_cast<std::uint32_t>(word() % limit); }
  std::uint32_t between(std::uint32_t least, std::uint32_t most) {
    return least + below(most - least + 1);
  }
  bool one_in(std::uint32_t times) { return below(times) == 0; }

  template <class Value>
  Value among(std::initializer_list<Value> values) {
    return values.begin()[below(values.size())];
  }

  std::vector<NodeId> permutation(NodeId size) {
    std::vector<NodeId> order(size);
    std::iota(order.begin(), order.end(), 0);
    for (NodeId left = size; left > 1; --left) std::swap(order[left - 1], order[below(left)]);
    return order;
  }

 private:
  std::uint64_t key_;
  std::uint64_t rolls_ = 0;
};
/// @endcond

}  // namespace congest::detail
