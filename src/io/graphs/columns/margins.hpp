/// @file
/// What stands around the edges in a spreadsheet or a data frame: titles, an index, numbers for
/// column names, and rows of units or totals. Every `Rows` stands before the first row to look at.
#pragma once

#include <cstddef>
#include <optional>

#include "../../text/rows.hpp"
#include "../draft/draft.hpp"
#include "columns.hpp"
#include "layout.hpp"

namespace congest::io {

/// Moves past the titles above rows that have no header, and tells the draft.
void skip_titles(Rows& body, Draft& draft);

/// The header `0,1,2` that pandas writes, if it cannot be an edge. If it can, the draft is warned.
std::optional<Header> numbered_header(const Rows& body, char delimiter, Draft& draft);

/// Whether each row starts with a name that a header of `width` names has no column for, as R
/// writes it.
bool has_row_names(const Rows& body, std::size_t width, char delimiter);

/// Warns if the first column of rows without a header may be an index, or the first row a title.
void doubt_margins(const Layout& layout, Draft& draft);

/// Fails if the last row starts with a word such as `Total`. For a file that is refused anyway.
void refuse_last_totals(Rows rows, const Draft& draft);

/// Fails if `row` holds totals or units. It stands on that row, which may be the `first`.
void refuse_totals_and_units(const Rows& row, bool first, const Layout& layout, const Draft& draft);

}  // namespace congest::io
