/// @file
/// A study's results as curves, CSV files and a summary.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "records.hpp"

namespace congest::study {

/// The rounds of one algorithm on one family, by size.
struct Curve {
  std::string_view algorithm;                    ///< Its name.
  std::string_view family;                       ///< The name of the family.
  std::string step;                              ///< Empty for the whole run.
  std::vector<std::pair<NodeId, Round>> points;  ///< By increasing n, where it takes any round.

  /// The slope of the least-squares line through (log n, log rounds), given two points or more.
  [[nodiscard]] std::optional<double> exponent() const;
};

/// The curves of whole runs and of their steps, in the order of their first records.
std::vector<Curve> curves_of(const std::vector<Record>& records);

/// Writes runs.csv, steps.csv, exponents.csv, search.csv and worst.csv. @throws OutputError
void write_tables(const Plan& plan, const std::vector<Record>& records);

/// Prints the rounds with their exponents, and the worst graph that the search found.
void print_summary(std::ostream& out, const Plan& plan, const std::vector<Record>& records);

}  // namespace congest::study
