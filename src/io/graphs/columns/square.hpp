/// @file
/// Finds a square of cells in rows of text, and the names along its sides.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../../text/rows.hpp"
#include "../draft/draft.hpp"

namespace congest::io {

/// The shape of a matrix.
struct Square {
  Rows body;                       ///< Stands before the first row of cells.
  char delimiter = Rows::spaces;   ///< Between the cells.
  std::size_t size = 0;            ///< The number of rows, and of columns.
  std::size_t first_column = 0;    ///< 1 if each row starts with a name, else 0.
  std::vector<std::string> names;  ///< By column; none if the file has none.
  std::vector<NodeId> row_nodes;   ///< By row: the column of the same node.
  std::size_t titles = 0;          ///< The rows that were passed over.
  bool states_size = false;        ///< Whether a line with the size comes first.
  bool named_twice = false;        ///< Whether rows and columns have the same names.
  bool all_values = false;         ///< Whether every cell is a number or a gap.
  bool blank_diagonal = false;     ///< Whether each cell on the diagonal is zero or a gap.
  bool even_diagonal = false;      ///< Whether most of them are that, or equal to the first.
};

/// The square that the text is, if it is one.
std::optional<Square> find_square(std::string_view text, const Draft& draft);

}  // namespace congest::io
