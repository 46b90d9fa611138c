/// @file
/// What each algorithm guarantees, beside the worst that a study has measured.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "records.hpp"

namespace congest::study {

/// The least n from which the closed form stays below n², as far as closed forms are worked out.
/// Nothing if it does not end clearly below n², or if the algorithm has none.
std::optional<std::uint64_t> beats_square_from(const Algorithm& algorithm);

/// The text of `worst.csv`: by algorithm and size, the dearest family and the closed form.
std::string worst_table(const Plan& plan, const std::vector<Record>& records);

/// Prints the same for the greatest size of each algorithm.
void print_worst(std::ostream& out, const Plan& plan, const std::vector<Record>& records);

}  // namespace congest::study
