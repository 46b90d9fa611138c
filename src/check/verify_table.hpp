/// @file
/// Checks anyone's table against a graph, as the rows stream by.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "check/certificate.hpp"
#include "io/tables/read_table.hpp"

namespace congest {

/// A row that is wrong or missing.
struct WrongRow {
  std::size_t line = 0;  ///< 0 for a missing row.
  std::string cause;     ///< Safe to show on a terminal.
};

/// What verify_table() found.
struct TableVerdict {
  std::optional<WrongRow> wrong;  ///< The first in the file; none if the table is right.
  std::uint64_t rows = 0;         ///< The rows read.
  bool other_ties = false;        ///< Whether some last edge is not that from the smallest id.
};

/// Accepts a table if it has one row for each ordered pair, in any order, and the Certificate
/// holds. A source's rows are kept only until they are complete.
///
/// A wrong row breaks its neighbours' conditions too. So once the table is rejected, and only then,
/// the Oracle is asked which row comes first.
/// @throws InputError if the file is not a table.
TableVerdict verify_table(const Graph& graph, io::TableReader& table, Ties ties);

}  // namespace congest
