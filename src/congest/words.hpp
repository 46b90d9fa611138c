/// @file
/// The size of a word: its limit, and how the engine measures it.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <type_traits>

#include "../graph/weight_bits.hpp"
#include "model.hpp"

namespace congest {

/// How much of the model's bandwidth a run has used.
struct Bandwidth {
  /// The bits that one word may have: 4⌈log₂ n⌉ + ⌈log₂(W + 1)⌉ + 4, for the greatest weight W.
  Count word_limit_bits = 0;
  /// The bits of the greatest word that was sent. The marks for no node and no path do not count.
  Count widest_word_bits = 0;
  Count link_congestion = 0;  ///< The most messages that crossed one link in one direction.
  Count node_congestion = 0;  ///< The most messages that one node sent.

  /// Takes the greater of each figure.
  void raise_to(const Bandwidth& other) {
    word_limit_bits = std::max(word_limit_bits, other.word_limit_bits);
    widest_word_bits = std::max(widest_word_bits, other.widest_word_bits);
    link_congestion = std::max(link_congestion, other.link_congestion);
    node_congestion = std::max(node_congestion, other.node_congestion);
  }
  /// Compares all fields.
  friend bool operator==(const Bandwidth&, const Bandwidth&) = default;
};

namespace detail {

/// What a network knows about the size of its words.
struct WordSizes {
  Count limit_bits = 0;      ///< The most bits that a word may have.
  Count widest_bits = 0;     ///< The most bits of a word that this process has sent.
  bool is_enforced = false;  ///< Whether a word past the limit is an error, and not a warning.
};

/// The limit on a word, from the greatest id and the greatest weight. Model.v has the same.
inline Count word_limit_bits(const Weight& greatest_id, const Weight& greatest_weight) {
  return (4 * bit_length(greatest_id)) + bit_length(greatest_weight) + 4;
}

/// An integer field as a number. The greatest value of a field of 32 or 64 bits is the mark for no
/// node or no path, and counts as 0.
template <class Integer>
constexpr std::uint64_t unless_mark(Integer word) {
  return sizeof word >= 4 && word == std::numeric_limits<Integer>::max() ? 0 : word;
}

/// The bitwise or of the words of a message. A Weight past the machine word sets all bits.
template <class Message>
[[gnu::always_inline]] inline std::uint64_t union_of_words(const Message& message) {
  if constexpr (std::is_same_v<Message, Weight>) {
    return message.is_word() ? message.word() : ~std::uint64_t{0};
  } else if constexpr (std::is_integral_v<Message>) {
    return unless_mark(message);
  } else {
    std::uint64_t bits = 0;
    for_each_field(message, [&](const auto& field) { bits |= union_of_words(field); });
    return bits;
  }
}

/// The greatest word of a message.
template <class Message>
Weight greatest_word(const Message& message) {
  if constexpr (std::is_same_v<Message, Weight>) {
    return message;
  } else if constexpr (std::is_integral_v<Message>) {
    return unless_mark(message);
  } else {
    Weight greatest;
    for_each_field(message,
                   [&](const auto& field) { greatest = std::max(greatest, greatest_word(field)); });
    return greatest;
  }
}

}  // namespace detail
}  // namespace congest
