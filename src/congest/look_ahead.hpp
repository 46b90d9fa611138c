/// @file
/// Has the processor fetch a node's state a few steps before the node needs it.
#pragma once

namespace congest::detail {

/// Fetches values.
struct FetchValues {
  /// Reads nothing, so it does not wait.
  void operator()(const auto&... values) const {
    (__builtin_prefetch(&values), ...);
    asm volatile("");  // Or GCC drops the calls of a function that only prefetches.
  }
};

/// Fetches the digits of the large distances in values that have been fetched.
struct FetchDigits {
  /// Passes over a value without a distance.
  void operator()(const auto&... values) const { (fetch(values), ...); }

 private:
  template <class Value>
  static void fetch(const Value& value) {
    if constexpr (requires { value.distance.prefetch(); }) value.distance.prefetch();
  }
};

/// Calls the protocol's `look_ahead`, if it has one; see Network.
template <class Protocol, class Fetch>
void look_ahead(const auto& inbox, const auto&... shares) {
  if constexpr (requires { Protocol::look_ahead(Fetch{}, inbox, shares...); }) {
    Protocol::look_ahead(Fetch{}, inbox, shares...);
  }
}

}  // namespace congest::detail
