/// @file
/// Draws rounds on logarithmic axes, by gnuplot.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "curves.hpp"

namespace congest::study {

/// Medians in one colour, with a bar for the range wherever the seeds differ.
struct PlotLine {
  std::string panel;               ///< The title of its panel.
  std::string label;               ///< A label has the same colour and marker in all panels.
  std::vector<Point> points;       ///< At least one.
  std::optional<double> exponent;  ///< Shown after the label.
  bool joined = true;              ///< Whether a line runs through the points.
};

/// Panels with the same axes, in the order of their first lines.
struct Plot {
  std::string title;            ///< Above all panels.
  std::string x_label;          ///< What Point::x counts.
  bool sorts_labels = false;    ///< Else the labels are in the order of their first lines.
  std::vector<PlotLine> lines;  ///< Of all panels.
};

/// Why gnuplot cannot be run, and what to do about it; empty if it can.
std::string gnuplot_problem();

/// Writes STEM.gnuplot and from it STEM.svg, unless the plot has no line.
/// @throws OutputError, also if gnuplot is missing.
void draw(const std::filesystem::path& stem, const Plot& plot);

}  // namespace congest::study
