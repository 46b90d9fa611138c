/// @file
/// How a program outside the project lists an algorithm of its own.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "../apsp/options.hpp"
#include "../apsp/step_bound.hpp"
#include "../congest/network.hpp"
#include "../graph/table.hpp"

namespace congest {

/// Lists an algorithm after the library's, and returns it for Options::algorithm. Call it before
/// any run starts, and before all_algorithms(), whose result it outdates.
///
/// @param name As on the command line: lower-case letters, digits and hyphens.
/// @param drive Runs protocols on one connected network, each after a Network::begin_step. It
///   returns at each node the Route to that node from each source. A word past the limit brings
///   a warning, unless the driver calls Network::enforce_word_limit().
/// @param most_rounds For each step, the most rounds on any graph of n nodes. Checked runs enforce
///   them, and a step that is left out may take none. The steps' names must outlive all runs.
/// @throws std::invalid_argument if the name is malformed or taken, or a function is empty.
Algorithm add_algorithm(std::string name,
                        std::function<PerNode<std::vector<Route>>(Network&, const Options&)> drive,
                        std::function<std::vector<StepBound>(std::uint64_t n)> most_rounds);

}  // namespace congest
