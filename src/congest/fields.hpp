/// @file
/// Lists the fields of a plain struct, so that a message cannot hide one from the engine.
#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>

/// What the templates need and users do not.
namespace congest::detail {

/// Converts to the type of any field.
struct AnyField {
  /// Never called: only the conversion's existence matters.
  template <class Field>
  operator Field() const;
};

/// The number of fields of an aggregate: the most initialisers that it accepts.
template <class Struct, class... Found>
constexpr std::size_t count_fields() {
  if constexpr (requires { Struct{Found{}..., AnyField{}}; }) {
    return count_fields<Struct, Found..., AnyField>();
  } else {
    return sizeof...(Found);
  }
}

/// References to all fields of an aggregate.
template <class Struct>
constexpr auto fields(Struct& value) {
  static_assert(std::is_aggregate_v<Struct>, "what crosses a link must be a plain struct");
  constexpr std::size_t count = count_fields<std::remove_const_t<Struct>>();
  static_assert(count <= 6, "too many fields; a message holds at most four words");
  if constexpr (count == 1) {
    auto& [a] = value;
    return std::tie(a);
  } else if constexpr (count == 2) {
    auto& [a, b] = value;
    return std::tie(a, b);
  } else if constexpr (count == 3) {
    auto& [a, b, c] = value;
    return std::tie(a, b, c);
  } else if constexpr (count == 4) {
    auto& [a, b, c, d] = value;
    return std::tie(a, b, c, d);
  } else if constexpr (count == 5) {
    auto& [a, b, c, d, e] = value;
    return std::tie(a, b, c, d, e);
  } else if constexpr (count == 6) {
    auto& [a, b, c, d, e, f] = value;
    return std::tie(a, b, c, d, e, f);
  } else {
    static_assert(std::is_empty_v<Struct>, "what crosses a link must be a plain struct");
    return std::tuple<>();
  }
}

/// Calls `visit` on each field of an aggregate, in order.
template <class Struct, class Visit>
constexpr void for_each_field(Struct& value, const Visit& visit) {
  std::apply([&](auto&... field) { (visit(field), ...); }, fields(value));
}

}  // namespace congest::detail
