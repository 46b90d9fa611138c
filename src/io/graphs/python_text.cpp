// What Python prints: the dictionaries of NetworkX, and the sparse matrices of SciPy.
#include "io/graphs/draft/attributes.hpp"
#include "io/graphs/formats.hpp"
#include "io/text/number.hpp"
#include "io/text/rows.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// Removes and returns what precedes `stop`, which does not count inside quotes or brackets.
std::string_view take_until(std::string_view& text, char stop) {
  std::size_t size = 0;
  std::ptrdiff_t depth = 0;
  for (char quote_mark = 0; size < text.size(); ++size) {
    const char c = text[size];
    if (quote_mark != 0) {
      if (c == '\\') ++size;
      if (c == quote_mark) quote_mark = 0;
    } else if (c == stop && depth == 0) {
      break;
    } else if (c == '\'' || c == '"') {
      quote_mark = c;
    } else if (c == '(' || c == '[' || c == '{') {
      ++depth;
    } else if (c == ')' || c == ']' || c == '}') {
      --depth;
    }
  }
  const std::string_view taken = text.substr(0, size);
  text.remove_prefix(std::min(size + 1, text.size()));
  return trim(taken);
}

std::string_view bare(std::string_view text) {
  const std::size_t open = text.find('(');
  if ((text.starts_with("np.") || text.starts_with("Decimal(")) && open != nowhere &&
      text.ends_with(')')) {
    text = text.substr(open + 1, text.size() - open - 2);
  }
  // In a quoted field of a CSV file, double quotes are doubled.
  if (text.size() >= 4 && text.starts_with("\"\"")) text = text.substr(1, text.size() - 2);
  const bool quoted =
      text.size() >= 2 && (text[0] == '\'' || text[0] == '"') && text.ends_with(text[0]);
  return quoted ? trim(text.substr(1, text.size() - 2)) : text;
}

// The row, the column and the value in `(0, 1)  2.5`.
std::optional<std::array<std::string_view, 3>> printed_entry(std::string_view line,
                                                             bool valued = true) {
  if (!line.starts_with('(')) return std::nullopt;
  line.remove_prefix(1);
  const std::array entry = {bare(take_until(line, ',')), bare(take_until(line, ')')),
                            bare(trim(line))};
  const bool valid = is_digits(entry[0]) && is_digits(entry[1]) &&
                     (!valued || is_number(entry[2]) || is_one_of(entry[2], {"true", "nan"}));
  return valid ? std::optional(entry) : std::nullopt;
}

// Removes the description that SciPy prints above the entries since version 1.13, and returns it.
std::string_view take_description(Lines& lines) {
  const std::string_view text = trim(lines.rest());
  const std::string_view description = text.substr(0, text.find('>'));
  if (!text.starts_with('<') || description.find(" stored element") == nowhere) return "";
  while (lines.next() && !lines.text().ends_with('>')) continue;
  if (trim(lines.rest()).starts_with("Coords")) lines.next_content("");
  return description;
}

}  // namespace

std::optional<Attributes> parse_python_dict(std::string_view text) {
  if (!text.starts_with('{') || !text.ends_with('}')) return std::nullopt;
  Attributes attributes;
  for (text = trim(text.substr(1, text.size() - 2)); !text.empty();) {
    std::string_view entry = take_until(text, ',');
    const std::string_view key = take_until(entry, ':');
    if (key.empty() || trim(entry).empty() || attributes.size() == Rows::most_fields)
      return std::nullopt;
    attributes.push_back({bare(key), bare(trim(entry))});
  }
  return attributes;
}

bool is_printed_sparse_matrix(std::string_view text) {
  Lines lines(text);
  if (!take_description(lines).empty()) return true;
  int surplus = 0;  // Of entries over other lines, among the first ones.
  for (int seen = 0; seen < 50 && lines.next_content("#%"); ++seen) {
    // An entry to which a spreadsheet has added a column counts too, and is then refused.
    const std::string_view line = lines.text();
    surplus += printed_entry(line.substr(0, line.find_first_of(",;", line.rfind(')')))) ? 1 : -1;
  }
  return surplus > 0;
}

void read_printed_sparse_matrix(std::string_view text, Draft& draft) {
  draft.title = "printed sparse matrix";
  draft.way = Way::one_way;
  draft.twins_are_edges = true;
  draft.use_own_weights(true);
  Lines lines(text);
  const std::string_view description = take_description(lines);
  const std::size_t at = description.find("shape (");
  const auto shape =
      at == nowhere ? std::nullopt : printed_entry(description.substr(at + 6), false);
  if (shape && (*shape)[0] != (*shape)[1])
    draft.fail(lines.number(), "a graph needs a square matrix");
  if (shape) draft.number_nodes(draft.count((*shape)[0], "rows", 1), 1, 0);
  if (!shape) draft.note("the matrix has no stated shape, so a node without entries is missing");
  while (lines.next_content("#%")) {
    const std::size_t line = lines.number();
    const auto entry = printed_entry(lines.text());
    if (lines.text()[0] == ':')
      draft.fail(line, "SciPy has left out entries here; save the matrix with mmwrite");
    if (!entry) draft.fail(line, "expected '(ROW, COLUMN) VALUE', not " + quote(lines.text()));
    const auto& [row, column, value] = *entry;
    const auto node = [&](std::string_view number) {
      return shape ? draft.numbered_node(number, line) : draft.node(number, line);
    };
    draft.add_edge({node(row), node(column), same_word(value, "true") ? "1" : value}, line);
  }
}

}  // namespace congest::io
