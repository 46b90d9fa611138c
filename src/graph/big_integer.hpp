/// @file
/// Conversions between Weight and Boost.Multiprecision. Include it from sources only: Boost is
/// slow to compile.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>

#include "weight.hpp"

namespace congest {

/// An integer of any size, without expression templates so that `auto` is safe.
using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

/// The value of a weight.
BigInteger to_big_integer(const Weight& weight);

/// The weight of a value. @throws std::invalid_argument if it is negative.
Weight to_weight(const BigInteger& value);

/// The most decimal digits that always fit a machine word: 10^18 is below 2^63.
inline constexpr std::size_t word_digits = 18;

/// `base` to the power of `exponent`.
inline BigInteger power(unsigned base, std::size_t exponent) {
  return pow(BigInteger(base), static_cast<unsigned>(exponent));
}

}  // namespace congest
