/// @file
/// Refuses arguments that the parser would take in a way that nobody means.
#pragma once

#include <span>
#include <vector>

#include "command.hpp"

namespace congest::cli {

/// `words` are the arguments after the program's name.
/// @throws UsageError for `--flag=` without a value, a flag in the place of a value, `-o=FILE`,
/// and a long flag with one dash.
void refuse_mistyped_flags(const std::vector<Command>& commands,
                           std::span<const char* const> words);

}  // namespace congest::cli
