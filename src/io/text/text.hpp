/// @file
/// Text handling that does not depend on the locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The parts of the readers and writers. Not a stable interface.
namespace congest::io {

/// What a search in a string returns when it finds nothing.
inline constexpr std::size_t nowhere = std::string_view::npos;

/// Whether `c` is 0 to 9.
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
/// Whether `c` is an ASCII letter.
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
/// Whether `c` is ASCII white space.
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
/// What word processors and spreadsheets put in place of a space.
inline constexpr std::string_view no_break_space = "\u00A0";
/// The size in bytes of the white space character that `text` starts with, or 0.
inline std::size_t leading_space(std::string_view text) {
  if (!text.empty() && is_space(text.front())) return 1;
  return text.starts_with(no_break_space) ? no_break_space.size() : 0;
}
/// Whether `text` is one or more digits.
bool is_digits(std::string_view text);
/// The value of decimal digits, if they are that and fit.
std::optional<std::uint64_t> to_count(std::string_view text);

/// Without white space, no-break spaces included, at either end.
std::string_view trim(std::string_view text);
/// With ASCII letters in lower case.
std::string lower(std::string_view text);
/// Whether the two are equal but for the case of ASCII letters.
bool same_word(std::string_view a, std::string_view b);
/// Whether `word` is among `words`, but for the case of ASCII letters.
bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);
/// Removes the first word from `text` and returns it; empty if there is none.
std::string_view take_word(std::string_view& text);
/// Removes the characters that pass `test` from the start of `text`, and returns them.
template <class Test>
std::string_view take_while(std::string_view& text, const Test& test) {
  const auto taken = text.substr(0, std::ranges::find_if_not(text, test) - text.begin());
  text.remove_prefix(taken.size());
  return taken;
}
/// The first `most` words.
std::vector<std::string_view> words_of(std::string_view text, std::size_t most);
/// A file's suffix in lower case, without its dot and apart from `.gz`; else empty.
std::string suffix_of(std::string_view path);
/// In single quotes for a message, and cut short if it is long.
std::string quote(std::string_view text);
/// In double quotes, with those inside doubled, as CSV has it.
std::string double_quoted(std::string_view text);
/// `1 edge` or `2 edges`.
std::string count_of(std::uint64_t count, std::string_view noun);

/// Removes the first UTF-8 character from `text` and returns it. If `text` does not start with
/// one, removes one byte and returns nothing. @pre `text` is not empty.
std::optional<char32_t> take_character(std::string_view& text);
/// Whether all of `bytes` is UTF-8.
bool is_utf8(std::string_view bytes);
/// Appends a character in UTF-8.
void append_character(std::string& text, char32_t character);

/// `text` with each of XML's five entities and each reference such as `&#233;` as its character.
std::string without_references(std::string_view text);
/// The character of the entity or reference with that name, if XML has it.
std::optional<char32_t> referenced_character(std::string_view name);

/// Walks over the lines of a text whose line ends are `\n`.
class Lines {
 public:
  /// Stands before the first line.
  explicit Lines(std::string_view text) : rest_(text) {}

  /// Moves to the next line, if there is one.
  bool next();
  /// Moves to the next line that is not blank and starts with none of `comment_marks`.
  bool next_content(std::string_view comment_marks);
  /// The text after the line.
  [[nodiscard]] std::string_view rest() const { return rest_; }
  /// The line, trimmed.
  [[nodiscard]] std::string_view text() const { return line_; }
  /// The line's number, from 1.
  [[nodiscard]] std::size_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
};

/// The first line that is not blank and starts with none of `comment_marks`; else empty.
std::string_view first_content(std::string_view text, std::string_view comment_marks);

}  // namespace congest::io
