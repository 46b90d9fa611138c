// The library's random generator, under the tests' name.
#pragma once

#include "graph/random/rng.hpp"

namespace congest::test {

using detail::Rng;

}  // namespace congest::test
