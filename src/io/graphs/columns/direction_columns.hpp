/// @file
/// The columns that say which way an edge runs: Gephi's `Type`, GMNS's `directed`, OpenStreetMap's
/// `oneway` and pgRouting's `reverse_cost`.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../draft/attributes.hpp"

namespace congest::io {

/// Turns rows into edges and arcs. Show it every row, let it choose, and then add each row.
class DirectionColumns {
 public:
  /// For a file with that header. `draft` must outlive it.
  DirectionColumns(std::vector<std::string> names, Draft& draft);

  /// Looks at one row.
  void survey(const Attributes& row);
  /// Decides what to obey when the weights are in the column `weight`, and tells the draft.
  /// Returns the columns that it obeys.
  std::vector<std::string> choose(std::string_view weight);
  /// The row's weight in the other direction, if a column holds that.
  [[nodiscard]] std::optional<std::string_view> reverse_weight(const Attributes& row) const;
  /// Adds what the row stands for. `reverse` is its reverse_weight(), with a decimal point.
  void add(ListedEdge edge, std::optional<std::string_view> reverse, const Attributes& row,
           std::size_t line) const;

 private:
  Draft* draft_;
  std::vector<std::string> names_;
  std::string oneway_;   // The column that says which edges are one-way, if it is obeyed.
  std::string reverse_;  // The column of weights for the way back, if it is obeyed.
};

}  // namespace congest::io
