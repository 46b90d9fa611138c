/// @file
/// One reader per format. Each takes decoded text, fills a Draft, and throws InputError.
#pragma once

#include <iosfwd>
#include <string_view>

#include "draft/draft.hpp"

namespace congest::io {

/// The format of a text, with the suffix of the draft's file as a hint. The draft is warned
/// of a second reading.
/// @throws InputError if it is valid in two formats, or in one that is not read.
Format detect_format(std::string_view text, Draft& draft);
/// The part of detect_format() that refuses SIF, LGL, TGF and the like by name.
void refuse_unread_formats(std::string_view text, Draft& draft);

/// Reads `from to [weight]` lines, with KONECT's and SNAP's comments and NetworkX's attributes.
void read_edge_list(std::string_view text, Draft& draft);
/// Reads `(row, column) value` lines, as SciPy and MATLAB print a sparse matrix.
void read_printed_sparse_matrix(std::string_view text, Draft& draft);
/// Reads CSV or TSV.
void read_csv(std::string_view text, Draft& draft);
/// Reads DIMACS: `p sp` with arcs, or `p edge` with edges.
void read_dimacs(std::string_view text, Draft& draft);
/// Reads METIS.
void read_metis(std::string_view text, Draft& draft);
/// Reads Matrix Market.
void read_matrix_market(std::string_view text, Draft& draft);
/// Reads GraphML.
void read_graphml(std::string_view text, Draft& draft);
/// Reads GML.
void read_gml(std::string_view text, Draft& draft);
/// Reads Pajek.
void read_pajek(std::string_view text, Draft& draft);
/// Reads Graphviz's DOT.
void read_dot(std::string_view text, Draft& draft);
/// Reads a square of weights.
void read_matrix(std::string_view text, Draft& draft);
/// Reads edges below their counts.
void read_counted(std::string_view text, Draft& draft);
/// Reads node-link JSON.
void read_json(std::string_view text, Draft& draft);
/// Reads graph6.
void read_graph6(std::string_view text, Draft& draft);
/// Reads sparse6.
void read_sparse6(std::string_view text, Draft& draft);

/// Writes graph6.
void write_graph6(std::ostream& out, const Graph& graph, const DistanceFormat& weight);
/// Writes sparse6.
void write_sparse6(std::ostream& out, const Graph& graph, const DistanceFormat& weight);

/// Whether the text starts as DOT does.
bool is_dot(std::string_view text, const Draft& draft);
/// Whether the text is one for read_printed_sparse_matrix().
bool is_printed_sparse_matrix(std::string_view text);
/// Whether the text is mostly numbers, in about as many rows as columns, and too wide for edges.
bool is_like_a_matrix(std::string_view text, const Draft& draft);
/// Whether the rows below the first each gain one cell, or each lose one.
bool is_triangular(std::string_view text, const Draft& draft);
/// Format::graph6 or Format::sparse6, if the line is that.
std::optional<Format> graph6_kind(std::string_view line);
/// Whether the line is a METIS header, `n m [fmt [ncon]]`.
bool is_metis_header(std::string_view line);
/// The words after `%%MatrixMarket` if the line is such a banner, else nothing.
std::optional<std::string_view> matrix_market_banner(std::string_view line);

}  // namespace congest::io
