/// @file
/// From arguments to an exit status.
#pragma once

#include <string>
#include <vector>

#include "command.hpp"

namespace congest::cli {

/// Keeps a standard descriptor that the caller has closed from going to an output file, which
/// would then receive the summary too. For the start of `main`.
void reserve_standard_descriptors();

/// What a user types to start this program. A program with algorithms of its own sets it.
std::string& program_name();

/// Prints `message` on standard error, and returns `status` as a number.
int report(const std::string& message, Status status);

/// Prints a warning on standard error.
void warn(const std::string& message);

/// Reports the exception being handled. Bad usage, bad files and lack of memory give status 2, and
/// anything else, being a fault of the program, gives 1.
int report_exception();

/// Runs the command that the arguments name, reports what it throws, and returns the exit status.
int run_command_line(const std::vector<Command>& commands, int argc, const char* const* argv);

}  // namespace congest::cli
