/// @file
/// Reads a table pair by pair, however large it is and whichever program wrote it.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "../../graph/graph.hpp"
#include "../../graph/table.hpp"
#include "../graphs/node_names.hpp"
#include "../graphs/read_graph.hpp"
#include "../text/number.hpp"
#include "row_stream.hpp"
#include "table_layout.hpp"

namespace congest::io {

/// What a table claims about one pair.
struct TableClaim {
  std::size_t line = 0;  ///< Where its row starts.
  NodeId source = 0;     ///< Where the route starts.
  NodeId target = 0;     ///< Where the route ends.
  Route route;           ///< A path has 0 hops if the table has none.
  /// Zero, unless the distance is no whole number of the graph's units. Then it is
  /// `route.distance` over this.
  Weight divisor;
};

/// One row of a long table, or one cell of a square.
struct TableRow : TableClaim {
  /// Why no table of this graph can have the row, such as an unknown node. If this is not empty,
  /// only `line` counts.
  std::string misfit;
  std::string path_misfit;  ///< Why its hops or its via cannot be right; the rest counts.
  /// The distance as it is written, if that is a mark for no path. It may be a real distance too,
  /// and then `route` holds it.
  std::string mark;
  std::string misfit_without_path;  ///< What `path_misfit` is if the mark does stand for no path.
};

/// How to read a table.
struct TableOptions {
  Limits limits;                         ///< On a row's size and a number's digits.
  bool distances_only = false;           ///< Whether to pass over hops and via.
  std::span<const std::string> aliases;  ///< As in GraphFile.
  Names names = Names::id;               ///< What the graph's own names are.
  std::optional<std::string> no_path;    ///< A mark for no path, besides the usual ones.
};

/// Reads the layouts that find_table_layout() knows, with numbers in any spelling.
class TableReader {
 public:
  /// Finds the layout. @throws InputError
  TableReader(InputFile file, const Graph& graph, const TableOptions& options = {});

  /// The file's name.
  [[nodiscard]] const std::string& file() const { return rows_.file(); }
  /// Whether that column is there, and is read.
  [[nodiscard]] bool has(TableColumn column) const { return layout_[column].has_value(); }
  /// Whether it has a cell, not a row, for each pair.
  [[nodiscard]] bool is_square() const { return !layout_.targets.empty(); }
  /// How the table is laid out.
  [[nodiscard]] const TableLayout& layout() const { return layout_; }
  /// What the table calls the nodes.
  [[nodiscard]] const NodeNames& names() const { return names_; }
  /// What was assumed so far. The texts are safe to show on a terminal.
  [[nodiscard]] std::vector<std::string> notices() const;
  /// The next pair, if there is one. @throws InputError if a row is not one of a table.
  std::optional<TableRow> next();

 private:
  bool next_row();
  std::optional<TableRow> next_cell();
  void refuse_totals_and_units() const;
  NodeId node_in(TableColumn column, std::string& misfit) const;
  [[nodiscard]] std::optional<Number> number_in(std::size_t column, TableColumn meaning) const;
  [[nodiscard]] bool marks_no_path(std::string_view text) const;
  void read_distance(std::size_t column, TableRow& row) const;
  void read_path(TableRow& row) const;

  RowStream rows_;
  NodeNames names_;
  TableLayout layout_;
  std::optional<std::string> no_path_;
  Weight denominator_;
  Weight total_;  // Of all weights, so no distance is larger.
  std::size_t most_digits_;
  std::size_t rows_read_ = 0;
  std::size_t cell_ = 0;  // In a square, the next of its row.
  TableRow row_start_;    // In a square, what all cells of the row share.
};

}  // namespace congest::io
