/// @file
/// The whole command line as one function.
#pragma once

namespace congest {

/// Does what `congest-apsp` does with these arguments, with every algorithm that has been added,
/// and returns the exit status. For `main`: it installs handlers for signals.
/// @param argc As `main` got it.
/// @param argv As `main` got it.
int run_program(int argc, const char* const* argv);

}  // namespace congest
