/// @file
/// Has the processor fetch a node's state a few steps before the node needs it. This changes
/// nothing but the speed, and protocols take no part in it.
///
/// In a large network, a node's tables by source are seldom in the cache. So when a message has a
/// field `source`, the engine fetches that element of each vector in the node's state. A container
/// says what it needs through `prefetch_source(source)` and `prefetch_front()`.
#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <type_traits>

#include "../graph/prefetch.hpp"
#include "inbox.hpp"
#include "topology.hpp"

namespace congest::detail {

/// Whether a message says which source it is about.
template <class Message>
concept NamesSource = std::same_as<decltype(Message::source), std::uint32_t>;

/// Whether a node's share of an argument has an element for each of some indices, as a vector does.
template <class Share>
concept Indexed = requires(const Share& share) {
  share.size();
  requires std::is_lvalue_reference_v<decltype(share[0U])>;
};

/// Whether a share may be a table by source.
template <class Share>
concept TableBySource =
    Indexed<Share> || requires(const Share& share) { share.prefetch_source(0U); };

/// Fetches what a table has for `source`. Passes over a share that is no table.
template <class Share>
void prefetch_entry(const Share& share, std::uint32_t source) {
  if constexpr (requires { share.prefetch_source(source); }) {
    share.prefetch_source(source);
  } else if constexpr (Indexed<Share>) {
    if (source < share.size()) prefetch(std::addressof(share[source]));
  }
}

/// Fetches the digits of a large distance in the entry for `source`.
template <class Share>
void prefetch_digits(const Share& share, std::uint32_t source) {
  if constexpr (requires { share.data()->distance.prefetch(); }) {
    if (source < share.size()) share.data()[source].distance.prefetch();
  }
}

/// Fetches the front of a queue. Passes over a share that is no queue.
template <class Share>
void prefetch_front(const Share& share) {
  if constexpr (requires { share.prefetch_front(); }) share.prefetch_front();
}

/// Fetches a node's channels, and the links by which it has mail.
void prefetch_links(const Site& site, const auto& inbox) {
  prefetch(site.channels);
  for (const auto mail : inbox) prefetch(&site.first_link[mail.port].in);
}

}  // namespace congest::detail
