/// @file
/// Tells from its first rows how a table of distances is laid out: long or square, with or without
/// a header, an index column, hops and last edges.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "../graphs/node_names.hpp"

namespace congest::io {

/// What a column of a long table holds.
enum class TableColumn : std::uint8_t {
  source,    ///< Where the route starts.
  target,    ///< Where it ends.
  distance,  ///< Its length.
  hops,      ///< The number of its arcs.
  via,       ///< The node before the target.
};

/// The names of those columns in a table of our own.
inline constexpr std::array<std::string_view, 5> table_column_names = {"source", "target",
                                                                       "distance", "hops", "via"};

/// The columns, from 0.
struct TableLayout {
  /// By TableColumn. In a square, `source` has the names of the rows, if those are nodes, and
  /// `distance` is the first column of cells.
  std::array<std::optional<std::size_t>, 5> columns;
  std::vector<NodeId> targets;  ///< Of a square: by column, and by row unless rows are named.
  /// For the rows and the columns of a square: whether they have no names, or only numbers that
  /// count.
  std::array<bool, 2> by_position{};
  std::size_t width = 0;           ///< The most fields in a row.
  std::size_t rows_above = 0;      ///< Titles, and the header.
  char delimiter = ',';            ///< Between the fields.
  std::vector<std::string> notes;  ///< What was assumed.

  /// The place of a column, if the table has it.
  [[nodiscard]] std::optional<std::size_t> operator[](TableColumn column) const {
    return columns.at(static_cast<std::size_t>(column));
  }
};

/// One of the first rows.
struct SampleRow {
  std::vector<std::string> fields;  ///< Without the empty ones at the end.
  std::size_t cells = 0;            ///< The number of fields, with the empty ones.
  std::size_t line = 0;             ///< Where it starts.
  bool quoted = false;              ///< Whether its first field is in quotes.

  /// The field in a column, which is empty if the row is shorter.
  [[nodiscard]] std::string operator[](std::size_t column) const {
    return column < fields.size() ? fields[column] : "";
  }
};

/// The first rows, from the header on if there is one.
using Sample = std::span<const SampleRow>;

/// The layout of the table that starts with `text`. It settles `names` by what it finds there.
/// `no_path` is a mark that may stand for a distance. @throws InputError
TableLayout find_table_layout(std::string_view text, const std::string& file, NodeNames& names,
                              const std::optional<std::string>& no_path);

/// The part of find_table_layout() for a square.
std::optional<TableLayout> square_layout(Sample rows, NodeNames& names);

/// The part of find_table_layout() for a row for each pair.
std::optional<TableLayout> long_layout(Sample rows, char delimiter, const std::string& file,
                                       NodeNames& names);

/// The number of columns at the left that are empty in all of `rows`.
std::size_t empty_margin(Sample rows);

/// The number in a cell, as parse_number() reads it, without the `'` that guards it in a
/// spreadsheet. Semicolons between the fields speak for a decimal comma.
std::string plain_cell(std::string_view cell, char delimiter = ',');

}  // namespace congest::io
