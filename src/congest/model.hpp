/// @file
/// The units of the CONGEST model, and its limit on messages.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <tuple>
#include <type_traits>
#include <utility>

#include "../graph/hash.hpp"
#include "../graph/label.hpp"
#include "../graph/weight.hpp"
#include "fields.hpp"

namespace congest {

/// A number of rounds, or a round's number within a protocol, from 1.
using Round = std::uint64_t;
/// A number of things that fits one word of a message.
using Count = std::uint64_t;
/// A link's number at one of its ends. Ports follow the neighbours' ids.
using Port = std::uint32_t;

/// Stands where there is no link, such as a root's link to its parent.
inline constexpr Port no_port = std::numeric_limits<Port>::max();
/// The most words in a message. A word is a node id, a count or a distance.
inline constexpr std::size_t words_per_message = 4;

/// A node program did what the model forbids. The run is over.
class ModelViolation : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

/// The number of words in a `Message`: one per unsigned integer or Weight, at any depth. Any
/// other field, such as a pointer or a container, does not compile.
template <class Message>
constexpr std::size_t count_words() {
  if constexpr (std::is_same_v<Message, Weight> ||
                (std::is_integral_v<Message> && std::is_unsigned_v<Message> &&
                 sizeof(Message) <= sizeof(Count))) {
    return 1;
  } else {
    using Fields = decltype(detail::fields(std::declval<Message&>()));
    return []<class... Field>(std::type_identity<std::tuple<Field&...>>) {
      return (std::size_t{0} + ... + count_words<Field>());
    }(std::type_identity<Fields>{});
  }
}

/// Folds the words of a message into `state`.
template <class Message>
[[gnu::always_inline]] inline std::uint64_t hash_words(std::uint64_t state,
                                                       const Message& message) {
  if constexpr (std::is_same_v<Message, Weight>) {
    return mix(state, message.hash());
  } else if constexpr (std::is_integral_v<Message>) {
    return mix(state, message);
  } else {
    const auto fields = detail::fields(message);
    return [&]<std::size_t... I>(std::index_sequence<I...>) __attribute__((always_inline)) {
      ((state = hash_words(state, std::get<I>(fields))), ...);
      return state;
    }(std::make_index_sequence<std::tuple_size_v<decltype(fields)>>{});
  }
}

/// A message on its link.
struct SentMessage {
  NodeId sender = no_node;                      ///< The node that sent it.
  NodeId receiver = no_node;                    ///< The node at the other end of the link.
  std::array<Weight, words_per_message> words;  ///< Its fields, in order.
  std::size_t size = 0;                         ///< How many of the words it has.

  /// Appends the words of `message`.
  template <class Message>
  void add(const Message& message) {
    if constexpr (std::is_same_v<Message, Weight> || std::is_integral_v<Message>) {
      words[size++] = Weight(message);
    } else {
      detail::for_each_field(message, [this](const auto& field) { this->add(field); });
    }
  }
};

/// Whether two messages have the same words.
template <class Message>
bool same_words(const Message& a, const Message& b) {
  if constexpr (std::is_same_v<Message, Weight> || std::is_integral_v<Message>) {
    return a == b;
  } else {
    const auto left = detail::fields(a);
    const auto right = detail::fields(b);
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return (same_words(std::get<I>(left), std::get<I>(right)) && ...);
    }(std::make_index_sequence<std::tuple_size_v<decltype(left)>>{});
  }
}

}  // namespace congest
