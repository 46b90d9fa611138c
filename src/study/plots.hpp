/// @file
/// A study's log-log plots, drawn by gnuplot.
#pragma once

#include <string>
#include <vector>

#include "tables.hpp"

namespace congest::study {

/// Writes NAME.svg and its script, with a panel per family. @pre There is a curve.
void draw_plot(const Plan& plan, const std::string& name, const std::string& title,
               const std::vector<Curve>& curves);

/// Writes rounds.svg, and steps-ALGORITHM.svg for each algorithm of more than two steps. Each has
/// a panel per family, and its gnuplot script beside it.
/// @throws OutputError, also if gnuplot is missing.
void draw_plots(const Plan& plan, const std::vector<Curve>& curves);

}  // namespace congest::study
