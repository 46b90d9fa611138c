#include "io/graphs/columns/columns.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "io/graphs/draft/attributes.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

using ColumnNames = std::vector<std::string>;
using Ends = std::pair<std::size_t, std::size_t>;

// Pairs of usual names for an edge's tail and head, the best first.
constexpr std::string_view end_words =
    "source target  u v  from to  src dst  src dest  src tgt  src trg  source destination  "
    "source dest  origin destination  origin dest  start end  tail head  init term  node1 node2  "
    "nodea nodeb  v1 v2  level0 level1";

std::optional<Ends> both(const ColumnNames& names, const std::string& from, const std::string& to) {
  const auto a = std::ranges::find(names, from);
  const auto b = std::ranges::find(names, to);
  if (a == names.end() || b == names.end() || a == b) return std::nullopt;
  return Ends(a - names.begin(), b - names.begin());
}

// Pairs such as `from` and `to`, `source_id` and `target_id`, or `NodeFrom` and `NodeTo`.
std::optional<Ends> usual_ends(const ColumnNames& names) {
  for (const char* noun : {"", "id", "node", "nodeid", "vertex"}) {
    for (std::string_view words = end_words; !words.empty();) {
      const std::string from(take_word(words));
      const std::string to(take_word(words));
      if (const auto after = both(names, from + noun, to + noun)) return after;
      if (const auto before = both(names, noun + from, noun + to)) return before;
    }
  }
  return std::nullopt;
}

// Pairs such as `from_city` and `to_city`, but not `from_city` and `total`.
std::vector<Ends> prefixed_ends(const ColumnNames& names) {
  std::vector<Ends> pairs;
  for (std::string_view words = end_words; !words.empty();) {
    const std::string_view from = take_word(words);
    const std::string to(take_word(words));
    // `start_time` and `end_time` are no nodes.
    if (!is_one_of(from, {"from", "source", "src", "origin"})) continue;
    for (std::size_t column = 0; column < names.size() && column < 100; ++column) {
      const std::string& name = names[column];
      if (!name.starts_with(from)) continue;
      if (const auto pair = both(names, name, to + name.substr(from.size()))) {
        pairs.push_back(*pair);
      }
    }
  }
  return pairs;
}

std::optional<Ends> asked_ends(const ColumnNames& names,
                               const std::pair<std::string, std::string>& asked) {
  if (const auto exact = both(names, asked.first, asked.second)) return exact;
  ColumnNames lowered;
  for (const std::string& name : names) lowered.push_back(lower(name));
  return both(lowered, lower(asked.first), lower(asked.second));
}

// Any two names before a weight's name, perhaps after columns without a name.
std::optional<Ends> ends_before_weight(Header& header, const ReadOptions& options) {
  const ColumnNames& names = header.names;
  std::size_t first = 0;
  while (first < names.size() && names[first].empty()) ++first;
  if (names.size() == 3) first = 0;
  if (names.size() != first + 3 || names.back().starts_with('{')) return std::nullopt;
  header.needs_numbers = !weight_rank(names.back(), options);
  if (header.needs_numbers && !weight_word_rank(names.back())) return std::nullopt;
  return Ends(first, first + 1);
}

// The first lines, with what stands in quotes blotted out.
std::vector<std::string> sample_of(std::string_view text) {
  constexpr std::size_t most_lines = 50;
  constexpr std::size_t most_bytes = 4096;
  std::vector<std::string> sample;
  for (Lines lines(text); sample.size() < most_lines && lines.next_content("#%");) {
    bool quoted = false;
    for (char& c : sample.emplace_back(lines.text().substr(0, most_bytes))) {
      if (c == '"') quoted = !quoted;
      if (quoted && !is_digit(c)) c = '_';
    }
  }
  return sample;
}

// `a b`, or `a b 1,5`: white space explains the line, whatever follows.
bool is_spaced_edge(std::string_view line) {
  const auto words = words_of(line, 3);
  if (words.size() < 2 || words[0].find_first_of(",;|") != nowhere ||
      words[1].find_first_of(",;|") != nowhere) {
    return false;
  }
  return words.size() == 2 || is_local_number(words[2]) || words[2].find_first_of("{#%") == 0;
}

// Whether some text between tabs would fall apart at another delimiter.
bool needs_tabs(std::string_view line) {
  for (std::size_t start = 0; start < line.size();) {
    const std::size_t end = std::min(line.find('\t', start), line.size());
    const std::string_view field = trim(line.substr(start, end - start));
    if (field.find_first_of("{#%") == 0) return false;
    if (field.size() > 2 && field.substr(1, field.size() - 2).find_first_of(" ,;|") != nowhere) {
      return true;
    }
    start = end + 1;
  }
  return false;
}

bool has_header(std::string_view text, char delimiter, const Draft& draft) {
  try {
    return find_header(Rows(text, delimiter, draft.file()), draft.options()).has_value();
  } catch (const InputError&) {
    return false;  // The quotes belong to another delimiter.
  }
}

}  // namespace

bool names_recur(Rows rows) {
  const std::array names = {rows[0].raw, rows[1].raw};
  while (rows.next()) {
    const std::array ends = {rows[0].raw, rows[1].raw};
    if (ends != names && std::ranges::find_first_of(ends, names) != ends.end()) return true;
  }
  return false;
}

std::optional<std::size_t> column_number(std::string_view text) {
  const std::uint64_t number = to_count(text).value_or(0);
  if (number == 0 || number > Rows::most_fields) return std::nullopt;
  return number - 1;
}

std::optional<Header> as_header(const std::vector<Field>& fields, const ReadOptions& options) {
  Header header;
  ColumnNames keys;
  for (const Field& field : fields) {
    header.names.emplace_back(trim(field.text()));
    keys.push_back(name_key(header.names.back()));
  }
  const auto& asked = options.columns;
  const bool by_number = asked && column_number(asked->first) && column_number(asked->second);
  std::optional<Ends> ends;
  if (asked && !by_number) {
    ends = asked_ends(header.names, *asked);
  } else if (const auto usual = usual_ends(keys)) {
    // A year may name a column, but `u v 3` is an edge.
    const bool is_edge = fields.size() > 2 && usual->first + usual->second == 1 &&
                         (is_local_number(header.names[2]) || header.names[2].starts_with('{'));
    if (!is_edge) ends = usual;
  } else if (std::ranges::any_of(fields, &Field::is_numeric)) {
    return std::nullopt;
  } else if (const auto pairs = prefixed_ends(keys); !pairs.empty()) {
    ends = pairs.front();
    header.ambiguous = !by_number && std::ranges::count(pairs, pairs.front()) < std::ssize(pairs);
  } else if (fields.size() >= 3) {
    ends = by_number ? Ends(0, 1) : ends_before_weight(header, options);
  }
  if (!ends) return std::nullopt;
  if (by_number) ends = {*column_number(asked->first), *column_number(asked->second)};
  std::tie(header.from, header.to) = *ends;
  return header;
}

std::optional<Header> find_header(Rows rows, const ReadOptions& options) {
  constexpr std::size_t most_titles = 10;
  std::size_t widest = 0;
  for (std::size_t row = 1; row <= most_titles && rows.next(); ++row) {
    auto header = as_header(rows.fields(), options);
    if (header && header->needs_numbers) {
      Rows below = rows;
      if (!below.next() || !is_local_number(below[header->to + 1].value())) header.reset();
    }
    if (header) {
      const bool two_columns = header->names.size() == 2;
      if (two_columns && (widest >= 2 || (!options.columns && names_recur(rows)))) break;
      header->rows = row;
      header->line = rows.line();
      return header;
    }
    if (rows[0].is_numeric() && rows[1].is_numeric()) break;
    if (rows.fields().size() == 3 && rows[2].is_numeric()) break;
    const std::size_t empty = std::ranges::count(rows.fields(), "", &Field::raw);
    widest = std::max(widest, rows.fields().size() - empty);
  }
  return std::nullopt;
}

char find_delimiter(std::string_view text, const Draft& draft) {
  // The header that pandas writes above an index, which is not indented as an edge might be.
  const std::string_view top = text.substr(0, text.find('\n'));
  const bool pandas = top.starts_with("\t0\t1") || (top.starts_with('\t') && top.ends_with("\t0"));
  if (pandas && leading_space(text.substr(text.find('\n') + 1)) == 0) return '\t';
  const std::vector<std::string> sample = sample_of(text);
  const auto lines_with = [&](char c, std::ptrdiff_t least = 1) {
    return std::ranges::count_if(
        sample, [&](const std::string& line) { return std::ranges::count(line, c) >= least; });
  };
  const auto most = [&](std::ptrdiff_t lines) { return 2 * lines > std::ssize(sample); };
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    const bool used = lines_with(delimiter) >= std::min<std::ptrdiff_t>(2, std::ssize(sample));
    if (used && has_header(text, delimiter, draft)) return delimiter;
  }
  const bool spaced = most(std::ranges::count_if(sample, is_spaced_edge));
  if (most(lines_with('\t'))) {
    // Names with spaces may first appear far down, so the suffix alone is enough.
    if (format_by_suffix(draft.file()) == Format::csv) return '\t';
    // `1<tab>2 5`, as KONECT has it, is an edge with a weight.
    const bool weight_after_space =
        !most(lines_with('\t', 2)) && std::ranges::all_of(sample, [](const std::string& line) {
          return is_spaced_edge(line) && words_of(line, 3).size() == 3;
        });
    if (!weight_after_space && std::ranges::any_of(sample, needs_tabs)) return '\t';
  }
  if (spaced) return Rows::spaces;
  for (const char delimiter : {';', ',', '|'}) {
    if (most(lines_with(delimiter))) return delimiter;
  }
  return Rows::spaces;
}

}  // namespace congest::io
