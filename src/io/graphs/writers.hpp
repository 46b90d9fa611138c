/// @file
/// The writers that write_graph.cpp does not hold itself. Each is as write_graph() describes.
#pragma once

#include <iosfwd>

#include "../../graph/graph.hpp"
#include "../text/number.hpp"

namespace congest::io {

/// Writes DIMACS.
void write_dimacs(std::ostream& out, const Graph& graph, const DistanceFormat& weight);
/// Writes METIS.
void write_metis(std::ostream& out, const Graph& graph, const DistanceFormat& weight);
/// Writes Matrix Market.
void write_matrix_market(std::ostream& out, const Graph& graph, const DistanceFormat& weight);
/// Writes Pajek.
void write_pajek(std::ostream& out, const Graph& graph, const DistanceFormat& weight);
/// Writes edges below their counts.
void write_counted(std::ostream& out, const Graph& graph, const DistanceFormat& weight);
/// Writes graph6.
void write_graph6(std::ostream& out, const Graph& graph, const DistanceFormat& weight);
/// Writes sparse6.
void write_sparse6(std::ostream& out, const Graph& graph, const DistanceFormat& weight);

}  // namespace congest::io
