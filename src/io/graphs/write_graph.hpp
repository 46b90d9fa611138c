/// @file
/// Writes a graph in any format.
#pragma once

#include <iosfwd>

#include "graph/graph.hpp"
#include "io/graphs/read_graph.hpp"

namespace congest {

/// Writes `graph` so that reading it gives the same ids, arcs and exact weights.
///
/// DIMACS, METIS, Matrix Market and Pajek number the nodes from 1, and GML from 0. The others keep
/// the names; should those not be sorted, reading gives the nodes other ids. DIMACS
/// writes an undirected edge as two arcs. An edge list or CSV file holds an isolated node as a
/// self-loop.
///
/// @throws std::invalid_argument, before it writes, for a directed graph in METIS, and for a name
/// that the format cannot hold: one with a control character, or a spreadsheet formula in CSV.
void write_graph(std::ostream& out, const Graph& graph, Format format);

}  // namespace congest
