/// @file
/// `<congest_apsp/solve.hpp>`: congest::solve, its congest::Options and the algorithms.
#pragma once

#include "apsp/solve.hpp"
#include "baselines/algorithms.hpp"
