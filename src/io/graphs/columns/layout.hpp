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
#include "columns.hpp"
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

// margins.cpp finds what stands around the edges in a spreadsheet or a data frame: titles, an
// index, numbers for column names, and rows of units or totals.

/// Moves past the titles above rows that have no header, and tells the draft.
void skip_titles(Rows& body, Draft& draft);

/// The header `0,1,2` that pandas writes, if it cannot be an edge. If it can, the draft is warned.
std::optional<Header> numbered_header(const Rows& body, char delimiter, Draft& draft);

/// Whether each row starts with a name that a header of `width` names has no column for, as R
/// writes it.
bool has_row_names(const Rows& body, std::size_t width, char delimiter);

/// Warns if the first column of rows without a header may be an index, or the first row a title.
void warn_of_margins(const Layout& layout, Draft& draft);

/// Fails if the last row starts with a word such as `Total`. For a file that is refused anyway.
void refuse_last_totals(Rows rows, const Draft& draft);

/// Fails if `row` holds totals or units. It stands on that row, which may be the `first`.
void refuse_totals_and_units(const Rows& row, bool first, const Layout& layout, const Draft& draft);

}  // namespace congest::io
