/// @file
/// Decides what each column of an edge list or CSV file means, or refuses to guess.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../../text/rows.hpp"
#include "../draft/draft.hpp"
#include "../draft/weight_attribute.hpp"
#include "preamble.hpp"

namespace congest::io {

/// The columns, from 0.
struct Layout {
  Rows body;                          ///< Stands before the first edge.
  std::vector<std::string> names;     ///< From the header; none if there is no header.
  std::size_t width = 0;              ///< The fields of the header, else of the first row.
  std::size_t first_line = 0;         ///< Where that row stands.
  std::size_t from = 0;               ///< An edge's tail.
  std::size_t to = 1;                 ///< Its head.
  std::optional<std::size_t> weight;  ///< Its weight, if that is not to be found by name.
  bool dictionaries = false;          ///< Whether the third field is a Python dictionary.
};

/// The layout of a text. It also describes it to the draft. @throws InputError
Layout find_layout(std::string_view text, char delimiter, const Preamble& preamble, Draft& draft);

/// Fails unless the row has as many fields as the layout allows.
void check_width(const Rows& row, const Layout& layout, const Preamble& preamble,
                 const Draft& draft);

/// For a file without weights: fails if a column has a weight's name, and warns if an empty one has
/// a word for a weight in its name.
void check_empty_columns(const Layout& layout, const WeightAttribute& weight, Draft& draft);

}  // namespace congest::io
