/// @file
/// Exact numbers to and from text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "../../graph/distance_format.hpp"
#include "../../graph/weight.hpp"

namespace congest {

/// What a text says as a weight.
struct Number {
  /// Whether it is a weight, and if not, why.
  enum class Kind : std::uint8_t {
    finite,     ///< Zero or more; `-0` is zero.
    infinite,   ///< `inf` or `infinity`, in any letter case.
    negative,   ///< Below zero.
    malformed,  ///< No number; also `nan` and `1/0`.
    too_long,   ///< Its digits or its exponent pass the limit.
  };

  Kind kind = Kind::malformed;  ///< The other fields count only if this is `finite`.
  Weight numerator;             ///< In lowest terms.
  Weight denominator = 1;       ///< In lowest terms.
};

/// Reads an integer, a decimal, an exponent form or `p/q`. Any of `.5`, `5.`, `+5`, `007`,
/// `1.5e+006`, `1.5D+00` and `0x1.8p+1` will do. `max_digits` bounds the digits of each part and
/// the exponent's size.
Number parse_number(std::string_view text, std::size_t max_digits);

/// A finite number in units of 1 / `denominator`, if it is a whole number of them.
std::optional<Weight> in_units(const Number& number, const Weight& denominator);

/// Whether `text` is written as a number of any size and sign, or as infinity. It does no
/// arithmetic.
bool is_number(std::string_view text);

/// Whether `text` is the number zero, in any spelling.
bool is_zero(std::string_view text);

/// The nearest finite double, if `text` is a decimal. It serves positions and guesses, not weights.
std::optional<double> to_double(std::string_view text);

}  // namespace congest
