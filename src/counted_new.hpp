/// @file
/// `<congest_apsp/counted_new.hpp>`: a `new` and a `delete` that count, so that `--max-memory`
/// holds during a run. Include it in one source file of a program that calls congest::run_program.
#pragma once

#include "congest/memory/counted_new.hpp"
