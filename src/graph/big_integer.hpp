/// @file
/// Conversions between Weight and Boost.Multiprecision. Include it from sources only: Boost is
/// slow to compile.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>

#include "graph/weight.hpp"

namespace congest {

/// An integer of any size, without expression templates so that `auto` is safe.
using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

/// The value of a weight.
BigInteger to_big_integer(const Weight& weight);

/// The weight of a value. @throws std::invalid_argument if it is negative.
Weight to_weight(const BigInteger& value);

}  // namespace congest
