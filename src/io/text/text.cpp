#include "io/text/text.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace congest::io {
namespace {

char lower_letter(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
bool continues_character(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80; }

void skip_space(std::string_view& text) {
  while (const std::size_t size = leading_space(text)) text.remove_prefix(size);
}

}  // namespace

bool is_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

std::optional<std::uint64_t> to_count(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::string_view trim(std::string_view text) {
  skip_space(text);
  while (!text.empty() && (is_space(text.back()) || text.ends_with(no_break_space))) {
    text.remove_suffix(is_space(text.back()) ? 1 : no_break_space.size());
  }
  return text;
}

std::string lower(std::string_view text) {
  std::string result(text);
  std::ranges::transform(result, result.begin(), lower_letter);
  return result;
}

bool same_word(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, {}, lower_letter, lower_letter);
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view other) { return same_word(word, other); });
}

std::string_view take_word(std::string_view& text) {
  skip_space(text);
  std::size_t size = 0;
  while (size < text.size() && leading_space(text.substr(size)) == 0) ++size;
  const std::string_view word = text.substr(0, size);
  text.remove_prefix(size);
  return word;
}

std::vector<std::string_view> words_of(std::string_view text, std::size_t most) {
  std::vector<std::string_view> words;
  while (words.size() < most) {
    const std::string_view word = take_word(text);
    if (word.empty()) break;
    words.push_back(word);
  }
  return words;
}

std::string suffix_of(std::string_view path) {
  std::string name = lower(path);
  if (name.ends_with(".gz")) name.resize(name.size() - 3);
  const std::size_t dot = name.rfind('.');
  return dot == nowhere ? "" : name.substr(dot + 1);
}

std::string quote(std::string_view text) {
  std::size_t size = 60;
  if (text.size() <= size) return "'" + std::string(text) + "'";
  while (size > 0 && continues_character(text[size])) --size;
  return "'" + std::string(text.substr(0, size)) + "...'";
}

std::string double_quoted(std::string_view text) {
  std::string field = "\"";
  for (const char c : text) field.append(c == '"' ? 2 : 1, c);
  return field + '"';
}

std::string count_of(std::uint64_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::optional<char32_t> take_character(std::string_view& text) {
  utf8proc_int32_t character = 0;
  const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                     std::ssize(text), &character);
  text.remove_prefix(size > 0 ? size : 1);
  return size > 0 ? std::optional<char32_t>(character) : std::nullopt;
}

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty()) {
    if (!take_character(bytes)) return false;
  }
  return true;
}

void append_character(std::string& text, char32_t character) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data());
  text.append(reinterpret_cast<const char*>(bytes.data()), size);
}

std::optional<char32_t> referenced_character(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char32_t>, 5> entities = {
      {{"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}}};
  for (const auto& [entity, character] : entities) {
    if (name == entity) return character;
  }
  if (!name.starts_with('#')) return std::nullopt;
  const bool hexadecimal = name.starts_with("#x");
  name.remove_prefix(hexadecimal ? 2 : 1);
  std::uint32_t code = 0;
  const char* end = name.data() + name.size();
  const bool read = std::from_chars(name.data(), end, code, hexadecimal ? 16 : 10).ptr == end;
  const bool allowed = code == '\t' || code == '\n' || code == '\r' ||
                       (code >= ' ' && code < 0xD800) || (code >= 0xE000 && code < 0xFFFE) ||
                       (code >= 0x10000 && code <= 0x10FFFF);
  return read && allowed ? std::optional<char32_t>(code) : std::nullopt;
}

std::string without_references(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::size_t end = text.front() == '&' ? text.substr(0, 12).find(';') : nowhere;
    const auto character =
        end == nowhere ? std::nullopt : referenced_character(text.substr(1, end - 1));
    if (character) {
      append_character(result, *character);
    } else {
      result += text.front();
    }
    text.remove_prefix(character ? end + 1 : 1);
  }
  return result;
}

bool Lines::next() {
  if (rest_.empty()) return false;
  const std::size_t end = std::min(rest_.find('\n'), rest_.size());
  line_ = trim(rest_.substr(0, end));
  rest_.remove_prefix(std::min(end + 1, rest_.size()));
  ++number_;
  return true;
}

bool Lines::next_content(std::string_view comment_marks) {
  while (next()) {
    if (!line_.empty() && comment_marks.find(line_.front()) == std::string_view::npos) return true;
  }
  return false;
}

std::string_view first_content(std::string_view text, std::string_view comment_marks) {
  Lines lines(text);
  return lines.next_content(comment_marks) ? lines.text() : "";
}

}  // namespace congest::io
