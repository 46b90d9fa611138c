/// @file
/// Medians over seeds, and the curves that they form.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "records.hpp"

namespace congest::study {

/// The median and the range of some counts.
struct Spread {
  /// @pre There is a count.
  explicit Spread(std::vector<Count> counts);

  /// The middle count, or the mean of the two in the middle.
  [[nodiscard]] double median() const;
  /// The exact median, such as `12` or `12.5`.
  [[nodiscard]] std::string median_text() const;
  /// The median, and the range if the counts differ: `12 (10–15)`.
  [[nodiscard]] std::string text() const;
  /// The median, the least and the most, as three cells of CSV.
  [[nodiscard]] std::string cells() const;

  Count least = 0;         ///< The smallest count.
  Count lower_middle = 0;  ///< Of an odd number of counts, the median.
  Count upper_middle = 0;  ///< Of an odd number of counts, the median too.
  Count most = 0;          ///< The greatest count.
};

/// Runs that differ only in their seeds; there is at least one.
using Repeats = std::vector<Record>;

/// Groups the runs among `records`, in the order of the first of each group. Searches are left out.
std::vector<Repeats> repeats_of(const std::vector<Record>& records);

/// The spread of the rounds or of the messages.
Spread spread_of(const Repeats& repeats, Count Record::* cost);

/// The rounds at one value of n, or of h.
struct Point {
  Count x = 0;    ///< That value.
  Spread rounds;  ///< Over the seeds.
};

/// The rounds of one algorithm on one kind of graph.
struct Curve {
  Task task;                  ///< That of its first run.
  std::string step;           ///< Empty for the whole run.
  std::vector<Point> points;  ///< By increasing x. A step has none where its median is 0.

  /// The slope of the least-squares line through (log x, log median), given two points or more.
  [[nodiscard]] std::optional<double> exponent() const;
};

/// The curves over n of whole runs and of their steps, in the order of their first records.
/// @pre The records are in the order of read_folder().
std::vector<Curve> curves_over_nodes(const std::vector<Record>& records);

/// The curves over h of the whole runs that were given one, for each graph and size.
/// @pre The records are in the order of read_folder().
std::vector<Curve> curves_over_hops(const std::vector<Record>& records);

}  // namespace congest::study
