// The library's dice, under the tests' name.
#pragma once

#include "graph/drawn/dice.hpp"

namespace congest::test {

using detail::Dice;

}  // namespace congest::test
