// Lets one build hold every mechanical mutant. CONGEST_MUTANT names the one that is on. With
// CONGEST_MUTANT_MARKS, a run notes in that file which mutants would have made a difference to it.
#pragma once

#include <fcntl.h>
#include <sys/mman.h>

#include <compare>
#include <cstdint>
#include <cstdlib>
#include <type_traits>

namespace mutation {

using Id = std::uint32_t;

inline constexpr Id mark_count = Id{1} << 22U;
inline Id active = 0;
inline bool* marks = nullptr;

inline const bool started = [] {
  if (const char* id = std::getenv("CONGEST_MUTANT")) active = std::strtoul(id, nullptr, 16);
  if (const char* file = std::getenv("CONGEST_MUTANT_MARKS")) {
    marks = static_cast<bool*>(
        mmap(nullptr, mark_count, PROT_READ | PROT_WRITE, MAP_SHARED, open(file, O_RDWR), 0));
  }
  return true;
}();

// Asked only where the mutant would differ from the source.
constexpr bool on(Id id) {
  if (std::is_constant_evaluated()) return false;
  if (marks != nullptr) marks[id % mark_count] = true;
  return id == active;
}

// `a < b` is rewritten as `a < Compare{id} < b`, so nobody has to find where a and b end.
struct Compare {
  Id id;
};

template <class Value>
struct Left {
  const Value& value;
  Id id;

  // An ordering can be compared only with a literal 0, which the right side no longer is.
  constexpr decltype(auto) get() const {
    if constexpr (std::is_convertible_v<Value, std::partial_ordering>) {
      return int{value > 0} - int{value < 0};
    } else {
      return (value);
    }
  }
  constexpr bool operator<(const auto& b) const { return get() < b || (get() <= b && on(id)); }
  constexpr bool operator>(const auto& b) const { return get() > b || (get() >= b && on(id)); }
  constexpr bool operator<=(const auto& b) const { return get() < b || (get() <= b && !on(id)); }
  constexpr bool operator>=(const auto& b) const { return get() > b || (get() >= b && !on(id)); }
  constexpr bool operator==(const auto& b) const { return (get() == b) != on(id); }
  constexpr bool operator!=(const auto& b) const { return (get() != b) != on(id); }
};

#define CONGEST_LEFT_OF(relation)                                            \
  template <class Value>                                                     \
  constexpr Left<Value> operator relation(const Value & value, Compare at) { \
    return {value, at.id};                                                   \
  }
CONGEST_LEFT_OF(<)
CONGEST_LEFT_OF(>)
CONGEST_LEFT_OF(<=)
CONGEST_LEFT_OF(>=)
CONGEST_LEFT_OF(==)
CONGEST_LEFT_OF(!=)
#undef CONGEST_LEFT_OF

}  // namespace mutation
