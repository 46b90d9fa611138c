/// @file
/// Finds out whether a type would let a node program reach beyond its node.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <type_traits>
#include <utility>

namespace congest {

class Graph;
class Network;

namespace detail {

/// Searches a type through pointers, template arguments and the fields of plain structs; private
/// members are out of sight. It finds the graph and the network. If the value is `Shared` by all
/// nodes, it also finds a way to write, and a closure. `Seen` ends the search of a recursive type.
template <bool Shared, class... Seen>
struct Reach {
  /// Whether `Type` leads out of a node.
  template <class Type>
  static constexpr bool of() {
    using Value = std::remove_cv_t<std::remove_all_extents_t<Type>>;
    using Inside = Reach<Shared, Value, Seen...>;
    if constexpr (std::is_same_v<Value, Graph> || std::is_same_v<Value, Network>) {
      return true;
    } else if constexpr (std::is_pointer_v<Value> || std::is_reference_v<Value>) {
      return through<std::remove_pointer_t<std::remove_reference_t<Value>>>();
    } else if constexpr (!std::is_class_v<Value> || (std::is_same_v<Value, Seen> || ...) ||
                         !requires { sizeof(Value); }) {
      return false;
    } else if constexpr (!std::is_same_v<Value, std::unwrap_reference_t<Value>>) {
      return of<std::unwrap_reference_t<Value>>();
    } else if constexpr (requires { typename Value::element_type; }) {
      return Inside::template through<typename Value::element_type>();
    } else if constexpr (std::is_aggregate_v<Value>) {
      return Inside::template in_fields<Value>(std::make_index_sequence<most_fields>{});
    } else {
      const bool closure = !std::is_empty_v<Value> && requires { &Value::operator(); };
      return (Shared && closure) || std::is_base_of_v<Graph, Value> ||
             Inside::in_arguments(static_cast<Value*>(nullptr));
    }
  }

  /// @cond
  static constexpr std::size_t most_fields = 24;
  // Stand-ins for a field: for any, for any that cannot be written through, for one that leads out.
  struct Anything {
    template <class Field>
    operator Field&() const {
      std::abort();
    }
  };
  struct ReadOnly {
    template <class Field>
    operator Field() const {
      std::abort();
    }
  };
  struct Leading {
    template <class Field>
      requires(of<Field>())
    operator Field&() const {
      std::abort();
    }
  };

  template <class Target>
  static constexpr bool through() {
    const bool writes = !std::is_const_v<Target> && !std::is_function_v<Target>;
    return (Shared && (writes || std::is_void_v<Target>)) || of<Target>();
  }
  static constexpr bool in_arguments(const void*) { return false; }
  template <template <class...> class Template, class... Argument>
  static constexpr bool in_arguments(Template<Argument...>*) {
    return (of<Argument>() || ...);
  }
  // Whether Struct can be made of one initialiser per I, with Odd at position At.
  template <class Struct, class Odd, std::size_t At, std::size_t... I>
  static constexpr bool takes(std::index_sequence<I...>) {
    return requires { Struct{std::conditional_t<I == At, Odd, Anything>{}...}; };
  }
  template <class Struct, std::size_t... N>
  static constexpr bool in_fields(std::index_sequence<N...>) {
    constexpr std::size_t count =
        std::max({takes<Struct, Anything, 0>(std::make_index_sequence<N>{}) ? N : 0 ...});
    using Fields = std::make_index_sequence<count>;
    return (Shared && !std::is_copy_constructible_v<Struct>) ||
           []<std::size_t... At>(std::index_sequence<At...>) {
             return (takes<Struct, Leading, At>(Fields{}) || ...) ||
                    (Shared && !(takes<Struct, ReadOnly, At>(Fields{}) && ...));
           }(Fields{});
  }
  /// @endcond
};

}  // namespace detail
}  // namespace congest
