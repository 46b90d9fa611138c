/// @file
/// From arguments to an exit status.
#pragma once

#include <vector>

#include "cli/command.hpp"

namespace congest::cli {

/// Runs the command that the arguments name, and returns the exit status. What it throws is
/// reported on standard error: bad usage, bad files and lack of memory give status 2, and anything
/// else, being a fault of the program, gives 1.
int run_command_line(const std::vector<Command>& commands, int argc, const char* const* argv);

}  // namespace congest::cli
