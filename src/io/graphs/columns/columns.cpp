#include "io/graphs/columns/columns.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "io/graphs/draft/weight_attribute.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

using ColumnNames = std::vector<std::string>;
using Ends = std::pair<std::size_t, std::size_t>;

constexpr std::array<std::pair<std::string_view, std::string_view>, 17> end_words = {{
    {"source", "target"},
    {"u", "v"},
    {"from", "to"},
    {"src", "dst"},
    {"src", "dest"},
    {"src", "tgt"},
    {"src", "trg"},
    {"source", "destination"},
    {"source", "dest"},
    {"origin", "destination"},
    {"origin", "dest"},
    {"start", "end"},
    {"tail", "head"},
    {"init", "term"},
    {"node1", "node2"},
    {"nodea", "nodeb"},
    {"v1", "v2"},
}};

std::optional<Ends> both(const ColumnNames& names, const std::string& from, const std::string& to) {
  const auto a = std::ranges::find(names, from);
  const auto b = std::ranges::find(names, to);
  if (a == names.end() || b == names.end() || a == b) return std::nullopt;
  return Ends(a - names.begin(), b - names.begin());
}

// Pairs such as `from` and `to`, `source_id` and `target_id`, or `NodeFrom` and `NodeTo`.
std::optional<Ends> usual_ends(const ColumnNames& names) {
  for (const std::string_view noun : {"", "id", "node", "nodeid", "vertex"}) {
    for (const auto& [from, to] : end_words) {
      const auto after = both(names, std::string(from).append(noun), std::string(to).append(noun));
      if (after) return after;
      const auto before = both(names, std::string(noun).append(from), std::string(noun).append(to));
      if (before) return before;
    }
  }
  return std::nullopt;
}

// Pairs such as `from_city` and `to_city`, but not `from_city` and `total`.
std::vector<Ends> prefixed_ends(const ColumnNames& names) {
  std::vector<Ends> pairs;
  for (const auto& [from, to] : end_words) {
    // `start_time` and `end_time` are no nodes.
    if (!is_one_of(from, {"from", "source", "src", "origin"})) continue;
    for (std::size_t column = 0; column < names.size() && column < 100; ++column) {
      const std::string& name = names[column];
      if (!name.starts_with(from)) continue;
      if (const auto pair = both(names, name, std::string(to) + name.substr(from.size()))) {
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

std::size_t count_filled(const std::vector<Field>& fields) {
  return std::ranges::count_if(fields, [](const Field& field) { return !field.raw.empty(); });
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

// `u v` above `v w` is an edge between nodes that happen to be called so.
bool names_recur(Rows rows, const Header& header) {
  while (rows.next()) {
    for (const std::string_view name : {rows[0].raw, rows[1].raw}) {
      const bool repeated_header = rows[0].raw == header.names[0] && rows[1].raw == header.names[1];
      if (!repeated_header && (name == header.names[0] || name == header.names[1])) return true;
    }
  }
  return false;
}

}  // namespace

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
      if (two_columns && (widest >= 2 || (!options.columns && names_recur(rows, *header)))) break;
      header->rows = row;
      header->line = rows.line();
      return header;
    }
    if (rows[0].is_numeric() && rows[1].is_numeric()) break;
    if (rows.fields().size() == 3 && rows[2].is_numeric()) break;
    widest = std::max(widest, count_filled(rows.fields()));
  }
  return std::nullopt;
}

}  // namespace congest::io
