/// @file
/// Reads a table row by row, however large it is.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>

#include "graph/graph.hpp"
#include "graph/table.hpp"
#include "io/graphs/read_graph.hpp"
#include "io/text/input_file.hpp"
#include "io/text/rows.hpp"

namespace congest::io {

/// One row of a table.
struct TableRow {
  std::size_t line = 0;  ///< Where it starts.
  NodeId source = 0;     ///< Of the route.
  NodeId target = 0;     ///< Of the route.
  Route route;           ///< What the row claims.
  /// Why no table of this graph can have the row, such as an unknown node. If this is not empty,
  /// only `line` counts.
  std::string misfit;
};

/// Reads what TableWriter writes, with the columns in any order, and numbers in any spelling.
class TableReader {
 public:
  /// Reads the header. @throws InputError
  TableReader(InputFile file, const Graph& graph, const Limits& limits = {});
  TableReader(const TableReader&) = delete;
  TableReader& operator=(const TableReader&) = delete;

  /// The file's name.
  [[nodiscard]] const std::string& file() const { return file_.name(); }
  /// The next row, if there is one. @throws InputError if it is not a row of a table.
  std::optional<TableRow> next();

 private:
  bool next_fields();
  bool refill();
  [[nodiscard]] std::size_t whole_lines(std::size_t from) const;
  NodeId node_in(std::size_t column, TableRow& row) const;
  void read_label(TableRow& row) const;

  InputFile file_;
  Weight denominator_;
  std::size_t most_digits_;
  std::size_t most_bytes_;
  std::unordered_map<std::string, NodeId> ids_;
  std::optional<Encoding> encoding_;
  std::string bytes_;  // Not decoded yet.
  std::string text_;   // Whole rows, which rows_ walks over.
  std::size_t text_line_ = 1;
  char delimiter_ = 0;
  std::optional<Rows> rows_;
  std::array<std::size_t, 5> columns_{};  // Of source, target, distance, hops and via.
  std::size_t width_ = 0;
};

}  // namespace congest::io
