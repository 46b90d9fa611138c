/// @file
/// Writes a graph in any format.
#pragma once

#include <iosfwd>

#include "../../graph/graph.hpp"
#include "read_graph.hpp"

namespace congest {

/// Writes `graph` so that reading it gives the same ids, arcs and exact weights.
///
/// DIMACS, METIS, Matrix Market, Pajek and counted files number the nodes from 1, and GML, graph6
/// and sparse6 from 0. The others keep the names; should those not be sorted, reading gives the
/// nodes other ids. DIMACS writes an undirected edge as two arcs, and a counted file does not say
/// whether it is directed. An edge list or CSV file holds an isolated node as a self-loop.
///
/// @throws std::invalid_argument, before it writes, for what the format or its own tools cannot
/// hold: arcs in METIS, graph6 and sparse6, weights in the last two, a zero in METIS or a matrix, a
/// fraction in METIS, a name with a control character, a spreadsheet formula in CSV, or a name in
/// DOT that has a lone backslash at its end or before a quote.
void write_graph(std::ostream& out, const Graph& graph, Format format);

}  // namespace congest
