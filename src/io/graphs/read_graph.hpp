/// @file
/// Reads a graph from a file in any of fourteen formats, which may be packed with gzip.
///
/// @code
/// const GraphFile file = read_graph("roads.graphml", {.weight = "length"});
/// std::cout << file.description << ": " << file.graph.size() << " nodes\n";
/// @endcode
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "../../graph/graph.hpp"
#include "../text/errors.hpp"

namespace congest {

/// A format of graph files.
enum class Format : std::uint8_t {
  edge_list,      ///< `from to [weight]` on each line; also KONECT's and SNAP's.
  csv,            ///< Columns separated by commas, semicolons, tabs or bars.
  dimacs,         ///< The shortest-path format of the 9th DIMACS Challenge.
  metis,          ///< A line of neighbours per node.
  matrix_market,  ///< A square matrix, sparse or dense.
  graphml,        ///< XML.
  gml,            ///< Nested lists of keys and values.
  pajek,          ///< `*Vertices`, `*Arcs` and `*Edges`.
  dot,            ///< Graphviz.
  matrix,         ///< A square of weights, with or without names.
  counted,        ///< The numbers of nodes and edges, and then the edges.
  json,           ///< NetworkX's and D3's node-link form.
  graph6,         ///< nauty's line of bits, one for each pair of nodes.
  sparse6,        ///< nauty's line of edges.
};

/// The formats' names on the command line, indexed by Format.
inline constexpr std::array<std::string_view, 14> format_names = {
    "edgelist", "csv", "dimacs", "metis",   "mtx",  "graphml", "gml",
    "pajek",    "dot", "matrix", "counted", "json", "graph6",  "sparse6"};

/// The format with that name, or with that usual suffix (`gr`, `tsv`, `net`), in any letter case.
std::optional<Format> format_named(std::string_view name);

/// The format that a file's suffix suggests.
std::optional<Format> format_by_suffix(std::string_view path);

/// The most that a file may ask for. Each is checked before anything is allocated for it.
struct Limits {
  NodeId nodes = 10'000;  ///< The table has nodes² rows.
  /// The digits of a weight, the size of its exponent, and the digits of the common denominator.
  std::size_t digits = 2'000;
  std::size_t nesting = 100;    ///< The depth of lists, elements and subgraphs.
  std::size_t mebibytes = 128;  ///< The file's size, unpacked. It bounds edges and weights too.
};

/// What names a node that has both an id and a label.
enum class Names : bool {
  id,     ///< What the file's edges call it.
  label,  ///< Its label, which must not repeat.
};

/// Overrides what the reader would tell from the file.
struct ReadOptions {
  std::optional<Format> format;            ///< Else told from the content.
  std::optional<Orientation> orientation;  ///< Else the file's own, else undirected.
  std::optional<std::string> weight;       ///< An attribute's name, or a column's name or number.
  bool unweighted = false;                 ///< Every edge weighs 1.
  /// The names or numbers of the two columns that hold an edge's ends.
  std::optional<std::pair<std::string, std::string>> columns;
  std::optional<char> decimal_mark;  ///< `.` or `,` in the weights of an edge list or CSV file.
  Limits limits;                     ///< What to refuse.
  Names names = Names::id;           ///< For GML, GraphML, Pajek, DOT and JSON.
  /// The weight that stands for no edge. In a matrix it takes the place of 0.
  std::optional<std::string> no_edge;
  std::optional<std::string> default_weight;  ///< The weight of each edge that has none.
};

/// A graph, and how it was read. The texts are safe to show on a terminal.
struct GraphFile {
  /// Ids follow the sorted names (by value if all are integers, else by bytes), and the denominator
  /// is the least possible, so neither depends on the format or on the order of the lines.
  Graph graph;
  Format format = Format::edge_list;  ///< Given or detected.
  std::string description;            ///< Such as `GML, undirected, weights from 'dist'`.
  std::vector<std::string> notices;   ///< What was merged, dropped or assumed.
  /// By node: its label, or with Names::label its id. None if the file has no labels.
  std::vector<std::string> aliases;
  std::vector<NodeId> file_order;  ///< The nodes, in the order in which the file first names them.
};

/// Reads the file at `path`, or standard input if that is `-`. @throws InputError
/// @param path The file. It may be compressed with gzip.
/// @param options What the reading flags of the command line set, such as the format.
GraphFile read_graph(const std::string& path, const ReadOptions& options = {});

/// Reads a file's content. `name` appears in errors, and its suffix is a hint to the format.
/// @param bytes The whole content.
/// @param name The file's name.
/// @param options What the reading flags of the command line set, such as the format.
/// @throws InputError
GraphFile parse_graph(std::string bytes, const std::string& name, const ReadOptions& options = {});

}  // namespace congest
