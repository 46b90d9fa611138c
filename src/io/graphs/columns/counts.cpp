#include "io/graphs/columns/counts.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "io/graphs/columns/columns.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

bool is_row_of_counts(const Rows& row) {
  return row.fields().size() <= 4 &&
         std::ranges::all_of(row.fields(), [](const Field& field) { return is_digits(field.raw); });
}

// `m` below `n`, and a source or `source target` below those.
void take_more_counts(Counts& counts, const Draft& draft) {
  for (int lines = 0; lines < 2; ++lines) {
    Rows row = counts.body;
    if (!row.next() || !is_row_of_counts(row)) return;
    Rows below = row;
    const std::size_t width = row.fields().size();
    if (width > 1 && (width > 2 || !below.next() || below.fields().size() <= width)) return;
    if (!counts.edges) counts.edges = draft.count(row[0].raw, "edges", row.line());
    counts.two_lines = true;
    counts.body = row;
  }
}

void survey_ends(Counts& counts, const Draft& draft) {
  constexpr std::uint64_t no_number = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t least = no_number;
  std::uint64_t most = 0;
  std::set<std::string_view> names;
  const std::uint64_t most_names =
      std::min<std::uint64_t>(counts.nodes, draft.options().limits.nodes);
  for (Rows row = counts.body; row.next(); ++counts.rows) {
    if (counts.rows == 0) counts.width = row.fields().size();
    if (row.fields().size() != counts.width) {
      counts.stray_line = row.line();
      break;
    }
    for (const std::string_view end : {row[0].raw, row[1].raw}) {
      least = std::min(least, to_count(end).value_or(no_number));
      most = std::max(most, to_count(end).value_or(no_number));
      names.insert(end);
    }
    // Then this is no counted file, and the rest need not be walked to say so.
    if (names.size() > most_names && !draft.options().format && !counts.two_lines &&
        most > counts.nodes) {
      return;
    }
    if (names.size() > most_names + 1) names.erase(names.begin());
  }
  counts.names_all_nodes = names.size() == counts.nodes;
  if (least > 0 && most <= counts.nodes && most != no_number) counts.first_node = 1;
  if (least == 0 && most < counts.nodes) counts.first_node = 0;
}

}  // namespace

std::optional<Counts> find_counts(std::string_view text, const Draft& draft) {
  const char delimiter = find_delimiter(text, draft);
  Counts counts{Rows(text, delimiter, draft.file()), delimiter};
  Rows& first = counts.body;
  first.skip_columns(first.empty_columns());
  if (!first.next() || !is_row_of_counts(first)) return std::nullopt;
  counts.line = first.line();
  counts.numbers = first.fields().size();
  counts.nodes = draft.count(first[0].raw, "nodes", counts.line);
  if (counts.numbers > 1) counts.edges = draft.count(first[1].raw, "edges", counts.line);
  take_more_counts(counts, draft);
  survey_ends(counts, draft);
  return counts;
}

}  // namespace congest::io
