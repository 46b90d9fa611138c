/// @file
/// What the words of a message mean, for the page of a run. Declaring this is optional, and changes
/// no message. A message type names its words, and a protocol has a title:
///
/// @code
/// struct Flood {
///   static constexpr std::string_view title = "flood";
///   struct Message {
///     NodeId source;
///     Label label;
///     static constexpr FieldNames field_names{
///         {"source", FieldKind::node}, distance_field, hops_field};
///   };
///   static void step(Node<Message>& node);
/// };
/// @endcode
///
/// A protocol that gives a shared type a meaning of its own declares `field_names` itself.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <type_traits>

#include "model.hpp"

namespace congest {

/// How a word is to be read.
enum class FieldKind : std::uint8_t {
  number,    ///< As it is.
  node,      ///< A node's id, or no_node.
  parent,    ///< The sender's parent in a tree that it has just joined, or no_node.
  source,    ///< A position in the list of the current SourceScope.
  distance,  ///< A sum of the graph's scaled weights.
  hops,      ///< The arcs of a path, or Label::no_path. In that case its distance means nothing.
};

/// One word of a message.
struct FieldName {
  std::string_view name;               ///< For a reader.
  FieldKind kind = FieldKind::number;  ///< How it is to be read.
};

/// The first word of a Label.
inline constexpr FieldName distance_field{"distance", FieldKind::distance};
/// The second word of a Label.
inline constexpr FieldName hops_field{"hops", FieldKind::hops};
/// The first word of a message along a tree of a Forest.
inline constexpr FieldName tree_field{"tree of", FieldKind::source};

/// The words of a message, in order. A Label counts as two.
struct FieldNames {
  /// Names no word.
  constexpr FieldNames() = default;
  /// Names at most four words.
  constexpr FieldNames(std::initializer_list<FieldName> names) {
    for (const FieldName& name : names) words.at(size++) = name;
  }

  std::array<FieldName, words_per_message> words;  ///< The first `size` are used.
  std::size_t size = 0;                            ///< The number of words, or 0.
};

/// What a protocol has declared about itself.
struct ProtocolDescription {
  std::string_view title;  ///< Empty if it has declared none.
  FieldNames fields;       ///< Empty if it has declared none.
  /// Whether a message whose first word is no_node belongs to the wave of run_until_quiet().
  bool has_termination_wave = false;
};

namespace detail {

/// Whether a message type or a protocol has declared `field_names`.
template <class Type>
concept NamesFields = std::same_as<decltype(Type::field_names), const FieldNames>;

/// The names that `Owner` has declared, or else those of `Message`.
template <class Owner, class Message>
constexpr FieldNames field_names_of() {
  if constexpr (NamesFields<Owner>) {
    static_assert(Owner::field_names.size == 0 || Owner::field_names.size == count_words<Message>(),
                  "field_names must name every word of the message; a Label has two");
    return Owner::field_names;
  } else if constexpr (NamesFields<Message>) {
    return field_names_of<Message, Message>();
  } else if constexpr (std::is_same_v<Message, Label>) {
    return {distance_field, hops_field};
  } else if constexpr (std::is_integral_v<Message>) {
    return {FieldName{"value"}};
  } else {
    return {};
  }
}

/// The title that `Protocol` has declared, or an empty one.
template <class Protocol>
constexpr std::string_view title_of() {
  if constexpr (requires { std::bool_constant<std::string_view(Protocol::title).empty()>{}; }) {
    return Protocol::title;
  } else {
    return {};
  }
}

/// The declarations of `Protocol`. Its address stands for the protocol.
template <class Protocol>
inline constexpr ProtocolDescription description_of{
    title_of<Protocol>(), field_names_of<Protocol, typename Protocol::Message>(),
    requires {requires Protocol::has_termination_wave;
}  // namespace detail
};  // namespace congest

}  // namespace detail
}  // namespace congest
