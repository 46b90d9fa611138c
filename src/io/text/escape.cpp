#include "io/text/escape.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "io/text/text.hpp"

namespace congest {
namespace {

bool is_control(char32_t c) {
  const bool reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  return c < 0x20 || (c >= 0x7F && c <= 0x9F) || reorders || c == 0xFDD0 || c == 0xFEFF ||
         c == 0xFFFE || c == 0xFFFF;
}

// `spell` gives the spelling of a character, or nothing for the default: itself, or a backslash
// escape if it is a control character.
template <class Spell>
std::string escaped(std::string_view text, const Spell& spell) {
  std::string result;
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const std::optional<char32_t> character = io::take_character(text);
    if (const std::string_view own = character ? spell(*character) : ""; !own.empty()) {
      result += own;
    } else if (character && !is_control(*character)) {
      io::append_character(result, *character);
    } else if (character && *character >= 0x80) {
      result += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(*character));
    } else {
      result += fmt::format("\\x{:02x}", byte);
    }
  }
  return result;
}

std::string cell_text(std::string_view name, std::string_view backslash) {
  return escaped(name, [&](char32_t c) -> std::string_view {
    if (c == '\\') return backslash;
    if (c == '\t') return "\t";
    return c == '\n' ? "\n" : "";
  });
}

bool is_plain_number(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t point = text.find('.');
  return io::is_digits(text.substr(0, point)) &&
         (point == std::string_view::npos || io::is_digits(text.substr(point + 1)));
}

}  // namespace

std::string printable(std::string_view text) {
  return escaped(text, [](char32_t) { return std::string_view(); });
}

std::string shell_word(std::string_view text) {
  constexpr std::string_view plain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:@_";
  if (!text.empty() && text.find_first_not_of(plain) == std::string_view::npos) {
    return std::string(text);
  }
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? R"('\'')" : std::string(1, letter);
  return word + "'";
}

std::string escape_html(std::string_view text) {
  constexpr std::u32string_view special = U"&<>\"'\t\n";
  constexpr std::array spellings = {"&amp;", "&lt;", "&gt;",  "&quot;",
                                    "&#39;", "&#9;", "&#10;", ""};
  return escaped(text, [&](char32_t c) -> std::string_view {
    return spellings.at(std::min(special.find(c), special.size()));
  });
}

std::string inert_cell(std::string_view name) {
  if (name.empty() || is_plain_number(name)) return std::string(name);
  const bool live = std::string_view("=+-@'").find(name.front()) != std::string_view::npos ||
                    io::is_space(name.front());
  if (!live && cell_text(name, "\\") == name) return std::string(name);
  return "'" + cell_text(name, "\\\\");
}

std::string lasting_cell(std::string_view text) {
  // Beyond this many characters, a spreadsheet shows and saves a rounded number.
  constexpr std::size_t widest = 11;
  const bool padded = (text.size() > 1 && text[0] == '0' && text[1] != '.') ||
                      (text.find('.') != std::string_view::npos && text.ends_with('0'));
  const bool number =
      is_plain_number(text) && io::is_digit(text[0]) && !padded && text.size() <= widest;
  const bool word = std::ranges::none_of(text, io::is_digit) && !text.starts_with('#') &&
                    !io::is_one_of(text, {"true", "false"});
  return number || word ? inert_cell(text) : "'" + cell_text(text, "\\\\");
}

std::string csv_field(std::string_view name) { return csv_quoted(inert_cell(name)); }

std::string csv_quoted(std::string cell) {
  // Semicolons and tabs separate cells in some spreadsheets, which could bare a formula.
  const bool bare = cell.find_first_of(",;|\"\t\n") == std::string::npos &&
                    io::trim(cell) == cell && cell.find_first_of("#%'") != 0;
  return bare ? std::move(cell) : io::double_quoted(cell);
}

}  // namespace congest
