/// @file
/// `<congest_apsp/parts.hpp>`: congest::Parts, the four parts of Algorithm 1, with the paper's
/// implementations of them and ours, and the functions that list an algorithm made of parts.
#pragma once

#include "algorithms/own_parts.hpp"
#include "algorithms/paper/parts.hpp"
#include "steps/blocker/open_paths.hpp"
#include "steps/extension.hpp"
