/// @file
/// Finds the line or two of counts that textbooks and contests put above the edges.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "../../text/rows.hpp"
#include "../draft/draft.hpp"

namespace congest::io {

/// The counts, and what the rows below them show.
struct Counts {
  Rows body;                           ///< Stands before the first edge.
  char delimiter = Rows::spaces;       ///< Between the fields.
  std::size_t line = 0;                ///< The line of the first count.
  std::size_t numbers = 0;             ///< How many counts that line has.
  bool two_lines = false;              ///< Whether more numbers follow on lines of their own.
  std::uint64_t nodes = 0;             ///< The stated number of nodes.
  std::optional<std::uint64_t> edges;  ///< The stated number of edges.
  std::size_t width = 0;               ///< The fields of the first edge.
  std::uint64_t rows = 0;              ///< The rows of that width.
  std::size_t stray_line = 0;          ///< Of the first row of another width, or 0.
  std::optional<NodeId> first_node;    ///< 0 or 1, if all ends are among the nodes from there.
  bool names_all_nodes = false;        ///< Whether the ends have as many names as there are nodes.
};

/// The counts, if the text starts with up to four whole numbers.
std::optional<Counts> find_counts(std::string_view text, const Draft& draft);

}  // namespace congest::io
