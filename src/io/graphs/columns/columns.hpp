/// @file
/// The layout of an edge list or CSV file: its delimiter, its header, and which column is what.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../../text/rows.hpp"
#include "../draft/draft.hpp"

namespace congest::io {

/// A row that names the columns.
struct Header {
  std::vector<std::string> names;  ///< By column.
  std::size_t from = 0;            ///< The column of an edge's tail.
  std::size_t to = 1;              ///< The column of its head.
  std::size_t rows = 0;            ///< The rows up to and with this one.
  std::size_t line = 0;            ///< Where it stands.
  bool ambiguous = false;          ///< Whether other columns could be the ends as well.
  bool needs_numbers = false;      ///< Whether it is a title unless weights follow.
};

/// The header that these fields are, if they name an edge's ends.
std::optional<Header> as_header(const std::vector<Field>& fields, const ReadOptions& options);

/// The header among the first rows, if there is one. Rows above it are titles.
std::optional<Header> find_header(Rows rows, const ReadOptions& options);

/// The column, from 0, that `text` gives as a number from 1.
std::optional<std::size_t> column_number(std::string_view text);

/// What separates the fields: a comma, semicolon, tab or bar, or Rows::spaces.
char find_delimiter(std::string_view text, const Draft& draft);

}  // namespace congest::io
