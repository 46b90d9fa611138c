/// @file
/// `<congest_apsp/solve.hpp>`: congest::solve, its congest::Options and the algorithms.
#pragma once

#include "algorithms/algorithms.hpp"
#include "apsp/solve.hpp"
