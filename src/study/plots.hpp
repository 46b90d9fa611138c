/// @file
/// Which plots a study has. Both axes of each are logarithmic.
#pragma once

#include <filesystem>
#include <vector>

#include "records.hpp"

namespace congest::study {

/// Writes rounds.svg, steps-ALGORITHM.svg for each algorithm of more than two steps, and hops.svg
/// if a run was given its h. Each has its gnuplot script beside it.
/// @pre The records are in the order of read_folder().
/// @throws OutputError, also if gnuplot is missing.
void draw_plots(const std::filesystem::path& folder, const std::vector<Record>& records);

}  // namespace congest::study
