/// @file
/// Writes the table as CSV: `source,target,distance,hops,via`.
#pragma once

#include <iosfwd>
#include <span>
#include <string>
#include <vector>

#include "../../graph/graph.hpp"
#include "../../graph/table.hpp"
#include "../text/number.hpp"

namespace congest {

/// How names and distances are spelled.
enum class TableStyle : bool {
  plain,  ///< For programs.
  /// For a spreadsheet, which would turn `17/6` into a date: such cells get a `'` in front, and
  /// a byte-order mark announces UTF-8.
  spreadsheet,
};

/// Writes a table one source at a time, so that nobody has to hold all of it.
class TableWriter {
 public:
  /// Writes the header. `out` must outlive the writer.
  TableWriter(std::ostream& out, const Graph& graph, TableStyle style = TableStyle::plain);

  /// Writes the routes from `source`, which are indexed by target. Call it in id order.
  /// @throws std::invalid_argument unless there is one route per node.
  void write_source(NodeId source, std::span<const Route> routes);

 private:
  std::ostream* out_;
  DistanceFormat format_;
  TableStyle style_;
  std::vector<std::string> fields_;  // By node: its name as a CSV field.
  std::string lines_;
};

/// Writes a whole table. @pre It holds every target.
/// @param out Receives the CSV text.
/// @param graph Gives the names of the nodes and the unit of the distances.
/// @param table The routes of that graph.
void write_table(std::ostream& out, const Graph& graph, const Table& table);

}  // namespace congest
