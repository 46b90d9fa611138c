/// @file
/// `<congest_apsp/program.hpp>`: congest::add_algorithm, and congest::run_program, which needs the
/// target `congest_apsp::program`.
#pragma once

#include "algorithms/own_algorithm.hpp"
#include "check/findings.hpp"
#include "cli/run_program.hpp"
