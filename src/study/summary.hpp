/// @file
/// A study's results on the terminal.
#pragma once

#include <iosfwd>
#include <vector>

#include "folder.hpp"

namespace congest::study {

/// Prints the rounds with their exponents, each algorithm's worst run, and the worst graph that the
/// search found. @pre The records are in the order of read_folder().
void print_summary(std::ostream& out, const Plan& plan, const std::vector<Record>& records);

/// Prints the runs that have no row in the tables, by reason.
void print_left_out(std::ostream& out, const std::vector<LeftOut>& left_out);

}  // namespace congest::study
