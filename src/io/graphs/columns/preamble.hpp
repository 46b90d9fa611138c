/// @file
/// What the comments above an edge list say: KONECT's and SNAP's headers, and the like.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "../draft/draft.hpp"

namespace congest::io {

/// The facts in the comments before the first edge.
struct Preamble {
  Way way = Way::unstated;             ///< The direction.
  std::size_t contradiction = 0;       ///< A line that states the other direction, or 0.
  bool konect = false;                 ///< Whether they start with `% sym`, `% asym` or `% bip`.
  bool bipartite = false;              ///< KONECT's `bip`: each column numbers its own nodes.
  std::optional<std::uint64_t> edges;  ///< The stated number of edges.
  std::optional<std::uint64_t> nodes;  ///< The stated number of nodes, unless it is bipartite.
  std::size_t counts_line = 0;         ///< Where those numbers stand.
  std::string_view last_comment;       ///< Without its mark. It may name the columns.
};

/// Reads the comments at the top of a text.
Preamble read_preamble(std::string_view text);

}  // namespace congest::io
