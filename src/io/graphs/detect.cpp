// Tells a text's format. Most formats have a mark of their own. METIS, counted files, matrices and
// edge lists are all bare numbers, so they are told apart by their shape and by a trial. A text
// that is an edge list too stays one, with a warning, unless its content settles the matter.
#include <fmt/format.h>

#include <algorithm>

#include "io/graphs/columns/columns.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool is_xml(std::string_view text) {
  const std::string_view start = trim(text);
  const std::string_view tag = start.substr(0, start.find_first_of(" \t\n>/"));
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
  return is_one_of(section, {"vertices", "network", "arcs", "edges", "partition"}) ||
         lower(lines.rest().substr(0, 65'536)).find("*vertices") != nowhere;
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

// The draft that a reader fills, unless it refuses the text.
std::optional<Draft> trial_of(decltype(&read_csv) read, std::string_view text, Draft trial) {
  try {
    read(text, trial);
  } catch (const InputError&) {
    return std::nullopt;
  }
  return trial;
}

std::optional<Draft> metis_trial(std::string_view text, const Draft& draft) {
  return trial_of(read_metis, text,
                  {draft.file(), {.unweighted = true, .limits = draft.options().limits}});
}

bool reads_as_edges(std::string_view text, const Draft& draft, const ReadOptions& options) {
  const auto read = find_delimiter(text, draft) == Rows::spaces ? read_edge_list : read_csv;
  return trial_of(read, text, {draft.file(), options}).has_value();
}

bool is_metis(std::string_view text, const Draft& draft, std::optional<Format> hint) {
  if (!is_metis_header(first_content(text, "%")) || read_preamble(text).konect) return false;
  const Shape shape = shape_of(text);
  const std::uint64_t nodes = draft.count(shape.first[0], "nodes", shape.first_line);
  if (hint == Format::metis)
    return !shape.even || shape.filled <= nodes || metis_trial(text, draft);
  const bool a_line_per_node = shape.filled <= nodes && shape.lines + 1 >= nodes;
  if (!shape.even) {
    // A comment in an edge list makes it uneven too.
    if (text.find('#') != nowhere) return false;
    return (a_line_per_node && hint != Format::edge_list) || metis_trial(text, draft);
  }
  if (hint == Format::edge_list || !a_line_per_node) return false;
  if (const auto trial = metis_trial(text, draft); !trial || trial->has_notices()) return false;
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

enum class Fit : std::uint8_t { no, perhaps, yes };

Fit fit_as_counted(const std::optional<Counts>& counts, const Draft& draft) {
  if (!counts || counts->nodes == 0) return Fit::no;
  if (counts->rows == 0) return counts->two_lines && counts->edges == 0 ? Fit::yes : Fit::no;
  if (counts->width < 2 || counts->width > 3) return Fit::no;
  const bool as_stated = counts->rows == counts->edges;
  if (!counts->first_node && !(as_stated && counts->names_all_nodes)) return Fit::no;
  if (counts->two_lines) return Fit::yes;
  // The first line could be an edge, if a weight is there or may be missing.
  const bool like_an_edge =
      counts->numbers == counts->width || (counts->numbers == 3 && draft.options().unweighted);
  if (like_an_edge && counts->stray_line == 0) return as_stated ? Fit::perhaps : Fit::no;
  return as_stated || (counts->numbers < 3 && counts->stray_line == 0) ? Fit::yes : Fit::no;
}

Fit fit_as_matrix(const std::optional<Square>& square, std::string_view text, const Draft& draft) {
  if (!square) return Fit::no;
  if (square->size == 1) return square->named_twice && text[0] == ',' ? Fit::yes : Fit::no;
  if (square->named_twice) {
    // `,0,1,2` above three rows is also how pandas writes three edges.
    const bool numbered = std::ranges::all_of(square->names, is_value);
    return square->size > 3 || square->blank_diagonal || !numbered ? Fit::yes : Fit::perhaps;
  }
  if (!square->all_values) return Fit::no;
  if (square->part != Square::Part::all) return Fit::yes;
  // R calls any columns V1 and V2.
  const auto header = find_header(Rows(text, square->delimiter, draft.file()), {});
  if (header && !(header->names[header->from] == "V1" && square->blank_diagonal)) return Fit::no;
  if (square->states_size)
    return square->blank_diagonal || square->size > 3 ? Fit::yes : Fit::perhaps;
  // Up to four columns may be an edge, its weight and a time.
  const std::size_t width = square->size + square->first_column;
  if (width > 4) return square->even_diagonal || square->size >= 8 ? Fit::yes : Fit::no;
  if (!square->blank_diagonal) {
    return square->names.empty() && square->size > 2 ? Fit::perhaps : Fit::no;
  }
  const ReadOptions plain{.limits = draft.options().limits};
  return width == 4 || !reads_as_edges(text, draft, plain) ? Fit::yes : Fit::perhaps;
}

// Nothing stands for one edge on each row.
std::optional<Format> detect_bare_format(std::string_view text, Draft& draft) {
  const std::optional<Format> hint = format_by_suffix(draft.file());
  const bool metis = is_metis(text, draft, hint);
  if (metis && metis_trial(text, draft)) return Format::metis;
  refuse_unread_formats(text, draft);
  const bool konect = read_preamble(text).konect;
  const std::optional<Square> square = konect ? std::nullopt : find_square(text, draft);
  const std::optional<Counts> counts = konect ? std::nullopt : find_counts(text, draft);
  const Fit matrix = fit_as_matrix(square, text, draft);
  const bool settled = konect || (square && square->all_values);
  const bool triangle = counts && counts->stray_line > 0 && is_triangular(text, draft);
  const Fit counted = triangle ? Fit::no : fit_as_counted(counts, draft);
  if (matrix == Fit::yes && counted == Fit::yes) {
    draft.fail(counts->line,
               "the file is valid both as a matrix and as edges below their counts; "
               "give --format matrix or --format counted");
  }
  if (matrix == Fit::yes) return Format::matrix;
  if (counted == Fit::yes && !(metis && hint == Format::metis)) return Format::counted;
  if (matrix == Fit::perhaps && square->states_size) return Format::matrix;
  if (metis) return Format::metis;
  if (hint != Format::edge_list && lacks_only_its_banner(text)) return Format::matrix_market;
  if (!settled && is_like_a_matrix(text, draft) && !reads_as_edges(text, draft, draft.options()))
    return Format::matrix;
  if (matrix == Fit::perhaps) {
    draft.warn("the file is read as a list of edges; if it is a matrix, give --format matrix");
  }
  if (counted == Fit::perhaps) {
    draft.warn(fmt::format(
        "line {} is read as an edge; if it counts the nodes and edges, give --format counted",
        counts->line));
  }
  return std::nullopt;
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
    if (is_printed_sparse_matrix(text)) return Format::edge_list;
    if (is_json(text)) return Format::json;
    if (const auto format = detect_bare_format(text, draft)) return *format;
  }
  return find_delimiter(text, draft) == Rows::spaces ? Format::edge_list : Format::csv;
}

}  // namespace congest::io
