// Formats with a mark of their own. detect_bare.cpp tells the others apart.
#include <algorithm>

#include "io/graphs/columns/columns.hpp"
#include "io/graphs/readers.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool is_xml(std::string_view text) {
  const std::string_view start = trim(text);
  const std::string_view tag = start.substr(0, start.find_first_of(" \n>"));
  return tag.starts_with("<?xml") || tag.starts_with("<!") ||
         (tag.starts_with('<') && (tag.ends_with("graphml") ||
                                   is_one_of(tag, {"<gexf", "<html", "<graph", "<gxl", "<osm"})));
}

bool is_matrix_market(std::string_view text) {
  for (Lines lines(text); lines.next_content("#") && lines.text().starts_with('%');) {
    if (matrix_market_banner(lines.text())) return true;
  }
  return false;
}

bool is_pajek(std::string_view text) {
  Lines lines(text);
  if (!lines.next_content("#%") || !lines.text().starts_with('*')) return false;
  std::string_view rest = lines.text().substr(1);
  const std::string_view section = take_word(rest);
  if (is_one_of(section, {"description", "comment", "title"})) {
    return lower(lines.rest().substr(0, 65'536)).find("*vertices") != nowhere;
  }
  return is_one_of(section, {"vertices", "network", "arcs", "edges", "partition"});
}

// The start of a text, with each quoted string on one line.
std::string with_strings_joined(std::string_view text) {
  std::string start(text.substr(0, 65'536));
  bool quoted = false;
  for (char& c : start) {
    if (c == '"') quoted = !quoted;
    if (quoted) c = '_';
  }
  return start;
}

bool is_json(std::string_view text) {
  const std::string_view all = trim(text);
  if (all.starts_with('[')) return all.ends_with(']');
  return all.starts_with('{') && (all.ends_with('}') || trim(all.substr(1)).starts_with('"'));
}

// A line without the header may also be the title of an edge list.
std::optional<Format> nauty_format(std::string_view text, std::optional<Format> hint) {
  Lines lines(text);
  lines.next_content("");
  const std::string_view first = lines.text();
  const bool hinted = hint == Format::graph6 || hint == Format::sparse6;
  const auto kind = graph6_kind(first);
  if (kind &&
      (first.starts_with(">>") || !lines.next_content("") || graph6_kind(lines.text()) == kind)) {
    return kind;
  }
  return hinted && first.find_first_of(" \t,;") == nowhere ? hint : std::nullopt;
}

// A few entries such as Creator may precede `graph [`.
bool is_gml(std::string_view text) {
  Lines lines(text);
  for (int tries = 0; tries < 20 && lines.next_content("#") && is_letter(lines.text()[0]);
       ++tries) {
    const std::string line = lower(lines.text().substr(0, 1024));
    for (std::size_t at = line.find("graph"); at != nowhere; at = line.find("graph", at + 1)) {
      if (at > 0 && !is_space(line[at - 1])) continue;
      std::string_view rest = trim(std::string_view(line).substr(at + 5));
      if (Lines ahead = lines; rest.empty() && ahead.next_content("#")) rest = ahead.text();
      if (rest.starts_with('[')) return true;
    }
  }
  return false;
}

// Arcs without their `p` line count too: as an edge list, they would all start at a node `a`.
bool is_dimacs(std::string_view text, bool by_suffix) {
  Lines lines(text);
  const auto words = words_of(lines.next_content("c#%") ? lines.text() : "", 5);
  if (words.size() < 2) return false;
  const bool two_counts = words.size() == 4 && is_digits(words[2]);
  if (words[0] == "p") {
    return by_suffix || same_word(words[1], "sp") ||
           (two_counts && is_one_of(words[1], {"edge", "edges", "col", "max", "min", "asn", "tw"}));
  }
  return words[0] == "a" && is_digits(words[1]) && (two_counts || by_suffix) &&
         (!lines.next_content("c#%") || lines.text().find_first_of("ap") == 0);
}

}  // namespace

Format detect_format(std::string_view text, Draft& draft) {
  const std::optional<Format> hint = format_by_suffix(draft.file());
  if (is_xml(text)) return Format::graphml;
  if (is_matrix_market(text)) return Format::matrix_market;
  if (is_pajek(text)) return Format::pajek;
  if (is_dot(text, draft)) return Format::dot;
  if (is_gml(text) || is_gml(with_strings_joined(text))) return Format::gml;
  if (is_dimacs(text, hint == Format::dimacs)) return Format::dimacs;
  if (!draft.options().columns) {
    if (const auto format = nauty_format(text, hint)) return *format;
    if (is_json(text)) return Format::json;
    if (const auto format = detect_bare_format(text, draft)) return *format;
  }
  return find_delimiter(text, draft) == Rows::spaces ? Format::edge_list : Format::csv;
}

}  // namespace congest::io
