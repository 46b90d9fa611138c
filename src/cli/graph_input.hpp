/// @file
/// The arguments of every command that reads a graph.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "../io/graphs/read_graph.hpp"
#include "command.hpp"

namespace congest::cli {

/// Which graph to read, and how.
struct GraphInput {
  std::string path;     ///< Or `-`.
  ReadOptions options;  ///< From the flags.

  /// Reads it. @throws InputError
  [[nodiscard]] GraphFile read() const { return read_graph(path, options); }
};

/// The flags that say how to read a graph, with its limits.
std::vector<Flag> reading_flags(ReadOptions& options);

/// The argument `GRAPH`, then a command's `own` flags, then those that say how to read the graph.
std::vector<Flag> with_graph_flags(GraphInput& input, std::vector<Flag> own);

/// The format of that name. @throws UsageError, which lists the names, if there is none.
Format parse_format(const std::string& name);

/// Says how the file was read, and then each notice on a line of its own.
void print_reading(std::ostream& out, const GraphInput& input, const GraphFile& file);

}  // namespace congest::cli
