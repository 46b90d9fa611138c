/// @file
/// A study's log-log plots, drawn by gnuplot.
#pragma once

#include <vector>

#include "study/tables.hpp"

namespace congest::study {

/// Writes rounds.svg, and steps-ALGORITHM.svg for each algorithm of more than two steps. Each has
/// a panel per family, and its gnuplot script beside it.
/// @throws OutputError, also if gnuplot is missing.
void draw_plots(const Plan& plan, const std::vector<Curve>& curves);

}  // namespace congest::study
