// METIS, counted files, matrices and edge lists are all bare numbers, so they are told apart by
// their shape and by a trial. A text that is an edge list too stays one, with a warning, unless
// its content settles the matter.
#include <fmt/format.h>

#include <algorithm>

#include "io/graphs/columns/columns.hpp"
#include "io/graphs/columns/counts.hpp"
#include "io/graphs/columns/preamble.hpp"
#include "io/graphs/columns/square.hpp"
#include "io/graphs/readers.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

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

bool reads_as_edge_rows(std::string_view text, const Draft& draft) {
  Draft trial(draft.file(), {.limits = draft.options().limits});
  try {
    (find_delimiter(text, draft) == Rows::spaces ? read_edge_list : read_csv)(text, trial);
  } catch (const InputError&) {
    return false;
  }
  return true;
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
  return width == 4 || !reads_as_edge_rows(text, draft) ? Fit::yes : Fit::perhaps;
}

}  // namespace

std::optional<Format> detect_bare_format(std::string_view text, Draft& draft) {
  const std::optional<Format> hint = format_by_suffix(draft.file());
  const bool metis = is_metis(text, draft, hint);
  if (metis && reads_as_metis(text, draft, false)) return Format::metis;
  refuse_unread_formats(text, draft);
  const bool konect = read_preamble(text).konect;
  const std::optional<Square> square = konect ? std::nullopt : find_square(text, draft);
  const std::optional<Counts> counts = konect ? std::nullopt : find_counts(text, draft);
  const Fit matrix = fit_as_matrix(square, text, draft);
  const Fit counted = fit_as_counted(counts, draft);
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

}  // namespace congest::io
