/// @file
/// Node ids, and the (distance, hops) labels that every search compares.
#pragma once

#include <compare>
#include <cstdint>
#include <limits>

#include "weight.hpp"

namespace congest {

/// A node's number, from 0.
using NodeId = std::uint32_t;
/// A number of arcs on a path.
using Hops = std::uint32_t;

/// Stands where there is no node, such as the last edge of an empty path.
inline constexpr NodeId no_node = std::numeric_limits<NodeId>::max();

/// The length of a path, ordered by distance and then by hops. Counting hops makes every cycle
/// cost something, so cycles of weight zero are harmless. The default is "no path", which is
/// greater than every path.
struct Label {
  /// The hops of "no path".
  static constexpr Hops no_path = std::numeric_limits<Hops>::max();

  Weight distance;      ///< The sum of the weights; zero if there is no path.
  Hops hops = no_path;  ///< The number of arcs.

  /// The label of the empty path.
  static Label zero() { return {{}, 0}; }
  /// Whether this is the label of a path.
  [[nodiscard]] bool finite() const { return hops != no_path; }
  /// This path followed by one arc. @throws std::invalid_argument unless finite()
  [[nodiscard]] Label then(const Weight& arc) const {
    detail::require(finite(), "the label of no path cannot be extended");
    return {distance + arc, hops + 1};
  }

  /// Compares both fields.
  friend bool operator==(const Label&, const Label&) = default;
  /// Orders by distance, then hops, with "no path" last.
  friend std::strong_ordering operator<=>(const Label& a, const Label& b) {
    if (!a.finite() || !b.finite()) return a.hops <=> b.hops;
    const auto by_distance = a.distance <=> b.distance;
    return by_distance != 0 ? by_distance : a.hops <=> b.hops;
  }
};

/// Orders the path `first` followed by `distance` over `hops` more arcs against `other`.
/// @throws std::invalid_argument unless first.finite()
inline std::strong_ordering compare_joined(const Label& first, const Weight& distance, Hops hops,
                                           const Label& other) {
  detail::require(first.finite(), "the label of no path cannot be extended");
  if (!other.finite()) return std::strong_ordering::less;
  const auto by_distance = compare_sum(first.distance, distance, other.distance);
  return by_distance != 0 ? by_distance : first.hops + hops <=> other.hops;
}

/// Lowers `best` to the path `first` followed by one arc, and says whether that was lower.
/// @throws std::invalid_argument unless first.finite()
inline bool relax(Label& best, const Label& first, const Weight& arc) {
  if (compare_joined(first, arc, 1, best) >= 0) return false;
  best = first.then(arc);
  return true;
}

/// Lowers `best` to the path `first` followed by `second`, and says whether that was lower.
inline bool relax(Label& best, const Label& first, const Label& second) {
  if (!first.finite() || !second.finite() ||
      compare_joined(first, second.distance, second.hops, best) >= 0) {
    return false;
  }
  best = {first.distance + second.distance, first.hops + second.hops};
  return true;
}

}  // namespace congest
