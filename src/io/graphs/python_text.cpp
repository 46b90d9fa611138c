// What Python prints.
#include "io/graphs/draft/attributes.hpp"
#include "io/graphs/formats.hpp"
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
    } else if (c == '\'' || c == '"') {
      quote_mark = c;
    } else if (c == '(' || c == '[' || c == '{') {
      ++depth;
    } else if (c == ')' || c == ']' || c == '}') {
      --depth;
    } else if (c == stop && depth == 0) {
      break;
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

}  // namespace congest::io
