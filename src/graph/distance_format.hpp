/// @file
/// Prints exact distances.
#pragma once

#include <cstddef>
#include <string>

#include "weight.hpp"

namespace congest {

/// Writes multiples of 1 / denominator: as an integer, else a finite decimal, else `p/q` in lowest
/// terms.
///
/// @code
/// const DistanceFormat format(graph.denominator());
/// std::cout << format(route.distance);
/// @endcode
class DistanceFormat {
 public:
  /// @throws std::invalid_argument if `denominator` is zero.
  explicit DistanceFormat(const Weight& denominator);

  /// The text of `distance` / denominator.
  [[nodiscard]] std::string operator()(const Weight& distance) const;
  /// Appends that text. For machine words it allocates nothing of its own.
  void append(std::string& text, const Weight& distance) const;

 private:
  void append_big(std::string& text, const Weight& distance) const;

  Weight denominator_;
  Weight recurring_;        // The denominator without its factors 2 and 5.
  std::size_t places_ = 0;  // The most decimal places that a finite decimal can need.
  Weight multiplier_;       // 10^places_ / (denominator_ / recurring_).
};

}  // namespace congest
