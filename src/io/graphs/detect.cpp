// Formats with a mark of their own go first. METIS and edge lists are both bare numbers, so they
// are told apart by their shape and by a trial.
#include <algorithm>

#include "io/graphs/columns.hpp"
#include "io/graphs/preamble.hpp"
#include "io/graphs/readers.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

std::string_view first_content(std::string_view text, std::string_view comment_marks) {
  Lines lines(text);
  return lines.next_content(comment_marks) ? lines.text() : "";
}

bool is_xml(std::string_view text) {
  const std::string_view start = trim(text);
  const std::string_view tag = start.substr(0, start.find_first_of(" \n>"));
  return tag.starts_with("<?xml") || tag.starts_with("<!") ||
         (tag.starts_with('<') &&
          (tag.ends_with("graphml") || is_one_of(tag, {"<gexf", "<html", "<graph"})));
}

bool is_matrix_market(std::string_view text) {
  for (Lines lines(text); lines.next_content("#") && lines.text().starts_with('%');) {
    if (matrix_market_banner(lines.text())) return true;
  }
  return false;
}

bool is_pajek(std::string_view first_line) {
  if (!first_line.starts_with('*')) return false;
  first_line.remove_prefix(1);
  return is_one_of(take_word(first_line), {"vertices", "network", "arcs", "edges", "partition"});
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

bool is_dot(std::string_view text) {
  const std::string_view line = first_content(text, "#/");
  const std::string_view word = line.substr(0, line.find_first_of(" \t{"));
  return is_one_of(word, {"graph", "digraph", "strict"}) && trim(text).ends_with('}') &&
         text.find("{'") == nowhere && text.find("{}") == nowhere;
}

// Arcs without their `p` line count too: as an edge list, they would all start at a node `a`.
bool is_dimacs(std::string_view text, bool by_suffix) {
  const auto words = words_of(first_content(text, "c#%"), 5);
  if (words.size() < 2) return false;
  const bool two_counts = words.size() == 4 && is_digits(words[2]);
  if (words[0] == "p") {
    return by_suffix || same_word(words[1], "sp") ||
           (two_counts && is_one_of(words[1], {"edge", "edges", "col", "max", "min", "asn", "tw"}));
  }
  return words[0] == "a" && is_digits(words[1]) && (two_counts || by_suffix);
}

// The lines below the first one that has content.
struct Shape {
  std::vector<std::string_view> first;
  std::size_t first_line = 0;
  std::uint64_t lines = 0;
  std::uint64_t filled = 0;
  bool even = true;  // Whether all that are filled have as many words as the first.
};

Shape shape_of(std::string_view text) {
  Lines lines(text);
  lines.next_content("%");
  Shape shape{words_of(lines.text(), 5), lines.number()};
  while (lines.next()) {
    if (lines.text().starts_with('%')) continue;
    ++shape.lines;
    if (lines.text().empty()) continue;
    ++shape.filled;
    shape.even = shape.even && words_of(lines.text(), 5).size() == shape.first.size();
  }
  return shape;
}

bool reads_as_metis(std::string_view text, const Draft& draft, bool flawlessly) {
  Draft trial(draft.file(), {.unweighted = true, .limits = draft.options().limits});
  try {
    read_metis(text, trial);
  } catch (const InputError&) {
    return false;
  }
  return !flawlessly || !trial.has_notices();
}

bool is_metis(std::string_view text, const Draft& draft, std::optional<Format> hint) {
  if (!is_metis_header(first_content(text, "%")) || read_preamble(text).konect) return false;
  const Shape shape = shape_of(text);
  const std::uint64_t nodes = draft.count(shape.first[0], "nodes", shape.first_line);
  if (hint == Format::metis)
    return !shape.even || shape.filled <= nodes || reads_as_metis(text, draft, false);
  const bool a_line_per_node = shape.filled <= nodes && shape.lines + 1 >= nodes;
  if (!shape.even) {
    // A comment in an edge list makes it uneven too.
    if (text.find('#') != nowhere) return false;
    return (a_line_per_node && hint != Format::edge_list) || reads_as_metis(text, draft, false);
  }
  if (hint == Format::edge_list || !a_line_per_node || !reads_as_metis(text, draft, true))
    return false;
  const bool padded_code =
      shape.first.size() > 2 && shape.first[2].size() > 1 && shape.first[2][0] == '0';
  if (padded_code || shape.filled == 0) return padded_code || shape.lines > 0;
  draft.fail(shape.first_line,
             "the file is valid both as METIS and as an edge list; give --format metis or --format "
             "edgelist");
}

// `N N M` above M lines.
bool lacks_only_its_banner(std::string_view text) {
  const auto words = words_of(first_content(text, "%"), 4);
  if (words.size() != 3 || words[0] != words[1] || !is_digits(words[0]) || to_count(words[0]) < 2)
    return false;
  const std::uint64_t entries = shape_of(text).filled;
  return entries > 0 && to_count(words[2]) == entries;
}

}  // namespace

Format detect_format(std::string_view text, const Draft& draft) {
  const std::optional<Format> hint = format_by_suffix(draft.file());
  const std::string_view first_line = first_content(text, "#%");
  if (is_xml(text)) return Format::graphml;
  if (is_matrix_market(text)) return Format::matrix_market;
  if (is_pajek(first_line)) return Format::pajek;
  if (is_gml(text)) return Format::gml;
  if (is_dot(text)) return Format::dot;
  if (is_dimacs(text, hint == Format::dimacs)) return Format::dimacs;
  if ((first_line.starts_with('{') && trim(text).ends_with('}')) ||
      (first_line.starts_with('[') && trim(text).ends_with(']'))) {
    draft.fail(0, "this looks like JSON, which is not read; if it is not, give the --format");
  }
  if (!draft.options().columns) {
    if (is_metis(text, draft, hint)) return Format::metis;
    if (hint != Format::edge_list && lacks_only_its_banner(text)) return Format::matrix_market;
  }
  return find_delimiter(text, draft) == Rows::spaces ? Format::edge_list : Format::csv;
}

}  // namespace congest::io
