#include "io/graphs/gml_parser.hpp"

#include <algorithm>

#include "io/text/text.hpp"

namespace congest::io {

std::optional<GmlEntry> GmlParser::next() {
  const std::string_view key = token();
  if (key.empty() && !open_lines_.empty()) {
    draft_->fail(open_lines_.back(), "this list is never closed; the file may be cut off");
  }
  if (key.empty()) return std::nullopt;
  if (key == "]" && !open_lines_.empty()) {
    open_lines_.pop_back();
    return std::nullopt;
  }
  const std::size_t line = line_;
  if (!is_letter(key.front()) && key.front() != '_') {
    draft_->fail(line, "expected a GML key, not " + quote(key));
  }
  std::string_view value = token();
  if (value.empty() || value == "]") draft_->fail(line, quote(key) + " has no value");
  const bool is_list = value == "[";
  if (is_list) open_lines_.push_back(line);
  draft_->check_nesting(open_lines_.size(), line);
  if (value.starts_with('"')) value = trim(value.substr(1, value.size() - 2));
  return GmlEntry{key, value, is_list, line};
}

void GmlParser::skip(const GmlEntry& entry) {
  if (!entry.is_list) return;
  for (const std::size_t depth = open_lines_.size(); open_lines_.size() >= depth;) next();
}

Attributes GmlParser::attributes(Attributes* graphics) {
  Attributes found;
  while (const auto entry = next()) {
    found.push_back({entry->key, entry->value});
    check_attributes(found.size(), *draft_, entry->line);
    if (graphics != nullptr && entry->is_list && same_word(entry->key, "graphics")) {
      *graphics = attributes();
    } else {
      skip(*entry);
    }
  }
  return found;
}

std::string_view GmlParser::take(std::size_t size) {
  const std::string_view taken = rest_.substr(0, size);
  rest_.remove_prefix(taken.size());
  line_ += std::ranges::count(taken, '\n');
  return taken;
}

std::string_view GmlParser::token() {
  while (leading_space(rest_) > 0 || rest_.starts_with('#')) {
    take(rest_.starts_with('#') ? rest_.find('\n') : leading_space(rest_));
  }
  if (rest_.starts_with('"')) {
    const std::size_t close = rest_.find('"', 1);
    if (close == nowhere) draft_->fail(line_, "a quotation mark is never closed");
    return take(close + 1);
  }
  const auto is_mark = [](char c) { return c == '[' || c == ']' || c == '"'; };
  std::size_t size = 0;
  while (size < rest_.size() && !is_mark(rest_[size]) && leading_space(rest_.substr(size)) == 0) {
    ++size;
  }
  return take(std::max<std::size_t>(size, 1));
}

}  // namespace congest::io
