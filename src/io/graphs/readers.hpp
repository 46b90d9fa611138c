/// @file
/// One reader per format. Each takes decoded text, fills a Draft, and throws InputError.
#pragma once

#include <string_view>

#include "io/graphs/draft.hpp"

namespace congest::io {

/// The format of a text, with the suffix of the draft's file as a hint.
/// @throws InputError if it is valid in two formats, or in one that is not read.
Format detect_format(std::string_view text, const Draft& draft);

/// Reads `from to [weight]` lines, with KONECT's and SNAP's comments and NetworkX's attributes.
void read_edge_list(std::string_view text, Draft& draft);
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

/// Whether the line is a METIS header, `n m [fmt [ncon]]`.
bool is_metis_header(std::string_view line);
/// The words after `%%MatrixMarket` if the line is such a banner, else nothing.
std::optional<std::string_view> matrix_market_banner(std::string_view line);

}  // namespace congest::io
