/// @file
/// Has the processor fetch a node's state a few steps before the node needs it.
#pragma once

#include <cstddef>
#include <cstdint>

#include "inbox.hpp"
#include "wiring.hpp"

namespace congest::detail {

/// Fetches values.
struct FetchValues {
  Round round = 0;  ///< That of the step.

  /// Reads nothing, so it does not wait.
  void operator()(const auto&... values) const {
    (__builtin_prefetch(&values), ...);
    asm volatile("");  // Or GCC drops the calls of a function that only prefetches.
  }
};

/// Fetches the digits of the large distances in values that have been fetched.
struct FetchDigits {
  Round round = 0;  ///< That of the step.

  /// Passes over a value without a distance.
  void operator()(const auto&... values) const { (fetch(values), ...); }

 private:
  template <class Value>
  static void fetch(const Value& value) {
    if constexpr (requires { value.distance.prefetch(); }) value.distance.prefetch();
  }
};

/// Fetches the two cache lines after that of a vector's element, for a reader who moves forward.
/// Passes over what is no vector.
template <class Values>
void fetch_beyond(const Values& values, std::size_t index) {
  if constexpr (requires { values.data(); }) {
    const auto address =
        reinterpret_cast<std::uintptr_t>(values.data()) + (index * sizeof(*values.data()));
    // NOLINTBEGIN(performance-no-int-to-ptr): a pointer may not leave its vector.
    __builtin_prefetch(reinterpret_cast<const void*>(address + 64));
    __builtin_prefetch(reinterpret_cast<const void*>(address + 128));
    // NOLINTEND(performance-no-int-to-ptr)
    asm volatile("");  // As in FetchValues.
  }
}

/// Fetches a node's wires, and the links by which it has mail.
void fetch_links(const Site& site, const auto& inbox) {
  __builtin_prefetch(site.wires);
  for (const auto mail : inbox) FetchValues{}(site.first_link[mail.port].in);
}

/// Whether a protocol has a `look_ahead` for these shares; see Network.
template <class Protocol, class... Shares>
concept looks_ahead = requires(Inbox<typename Protocol::Message> inbox, const Shares&... shares) {
  Protocol::look_ahead(FetchValues{}, inbox, shares...);
};

}  // namespace congest::detail
