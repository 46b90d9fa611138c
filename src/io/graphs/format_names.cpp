#include <algorithm>

#include "io/graphs/read_graph.hpp"
#include "io/text/text.hpp"

namespace congest {

std::optional<Format> format_named(std::string_view name) {
  using enum Format;
  constexpr std::array<std::pair<std::string_view, Format>, 15> aliases = {{
      {"edge-list", edge_list},
      {"edges", edge_list},
      {"el", edge_list},
      {"wel", edge_list},
      {"konect", edge_list},
      {"tsv", csv},
      {"gr", dimacs},
      {"graph", metis},
      {"matrix-market", matrix_market},
      {"mm", matrix_market},
      {"net", pajek},
      {"paj", pajek},
      {"gv", dot},
      {"g6", graph6},
      {"s6", sparse6},
  }};
  const std::string word = io::lower(name);
  if (const auto* found = std::ranges::find(format_names, word); found != format_names.end()) {
    return static_cast<Format>(found - format_names.begin());
  }
  for (const auto& [alias, format] : aliases) {
    if (alias == word) return format;
  }
  return std::nullopt;
}

std::optional<Format> format_by_suffix(std::string_view path) {
  const std::string suffix = io::suffix_of(path);
  return suffix.empty() ? std::nullopt : format_named(suffix);
}

}  // namespace congest
