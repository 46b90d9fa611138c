// The part of input_file.hpp that turns bytes into text.
#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <utility>

#include "io/text/errors.hpp"
#include "io/text/input_file.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view windows_1252 = "Windows-1252";
constexpr std::string_view byte_order_mark = "\uFEFF";

void refuse_archives(std::string_view start, const std::string& file) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> packers = {{
      {"\x1F\x8B", "zcat"},
      {"BZh91AY&SY", "bzcat"},
      {"\xFD\x37zXZ", "xzcat"},
      {"\x28\xB5\x2F\xFD", "zstdcat"},
  }};
  for (const auto& [magic, unpacker] : packers) {
    if (!start.starts_with(magic)) continue;
    throw InputError(file, 0,
                     "the file is compressed; pipe it through " + std::string(unpacker) +
                         " and give - as its name");
  }
  const bool tar = start.size() > 512 && start.substr(257, 5) == "ustar" && start[99] == 0;
  if (tar || start.starts_with("PK\x03\x04") || start.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(file, 0, "this is an archive or a spreadsheet; unpack it, or save it as CSV");
  }
}

// An XML declaration's code page. Files that claim UTF and are not are nearly always from Windows.
std::string code_page(std::string_view start) {
  start = trim(start);
  const std::string_view declaration = start.substr(0, start.find("?>"));
  const std::size_t key = declaration.find("encoding");
  const std::size_t open = declaration.find_first_of("\"'", key);
  if (start.starts_with("<?xml") && open != std::string_view::npos) {
    const std::string_view rest = declaration.substr(open + 1);
    std::string name = lower(rest.substr(0, rest.find_first_of("\"'/")));
    const bool unicode = name.starts_with("utf") && !name.ends_with('7');
    if (!name.empty() && !unicode && !name.ends_with("ascii")) return name;
  }
  return std::string(windows_1252);
}

std::string converted(std::string& bytes, const std::string& from, const std::string& file,
                      std::size_t line) {
  iconv_t converter = iconv_open("UTF-8", from.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw InputError(file, line, "the encoding " + quote(from) + " is unknown");
  }
  const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
  std::string text;
  std::array<char, 4096> chunk{};
  char* in = bytes.data();
  for (std::size_t left = bytes.size(); left > 0;) {
    char* out = chunk.data();
    std::size_t room = chunk.size();
    const bool stuck =
        iconv(converter, &in, &left, &out, &room) == static_cast<std::size_t>(-1) && errno != E2BIG;
    text.append(chunk.data(), out);
    if (stuck) {
      throw InputError(file, line + std::ranges::count(text, '\n'), "this is not text in " + from);
    }
  }
  return text;
}

// A declared code page holds even for bytes that are valid UTF-8. Plain ASCII needs none.
bool needs_code_page(std::string_view bytes, const Encoding& encoding) {
  if (encoding.name == windows_1252) return !is_utf8(bytes);
  const auto beyond_ascii = [](unsigned char byte) { return byte > 127 || byte == '\x1B'; };
  return encoding.name.starts_with("utf") || std::ranges::any_of(bytes, beyond_ascii);
}

// Byte by byte, so that one stray byte does not garble the rest of a file in UTF-8.
std::string with_windows_1252(std::string_view bytes) {
  // The bytes 0x80 to 0x9F. As on Windows, an unassigned one is the character of its number.
  constexpr std::u32string_view unlike_latin_1 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  std::string text;
  while (!bytes.empty()) {
    const auto byte = static_cast<unsigned char>(bytes.front());
    const std::optional<char32_t> character = take_character(bytes);
    append_character(
        text, character || byte >= 0xA0 ? character.value_or(byte) : unlike_latin_1[byte - 0x80]);
  }
  return text;
}

// Byte-order marks go wherever they are, since joined files have one at each seam.
void tidy(std::string& text) {
  if (text.ends_with('\x1A')) text.pop_back();  // DOS marks the end of a file.
  if (text.find('\r') == std::string::npos && text.find(byte_order_mark) == std::string::npos) {
    return;
  }
  std::size_t size = 0;
  for (std::string_view rest = text; !rest.empty();) {
    if (rest.starts_with(byte_order_mark)) {
      rest.remove_prefix(byte_order_mark.size());
      continue;
    }
    // Python's csv module on Windows is known for the longest of these.
    if (rest.starts_with("\r\r\n")) rest.remove_prefix(1);
    if (rest.starts_with("\r\n")) rest.remove_prefix(1);
    text[size++] = rest.front() == '\r' ? '\n' : rest.front();
    rest.remove_prefix(1);
  }
  text.resize(size);
}

}  // namespace

Encoding encoding_of(std::string_view start, const std::string& file) {
  refuse_archives(start, file);
  start = start.substr(0, 512);
  if (start.starts_with("\xFF\xFE\0\0"sv)) return {"UTF-32LE", "\n\0\0\0"sv};
  if (start.starts_with("\0\0\xFE\xFF"sv)) return {"UTF-32BE", "\0\0\0\n"sv};
  // Without a mark, UTF-16 shows by the zero half of every digit, space and line end.
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros.at(i % 2) += start[i] == 0 ? 1 : 0;
  const auto mostly = [&](int side) {
    return zeros.at(side) > zeros.at(1 - side) + start.size() / 8;
  };
  if (start.starts_with("\xFF\xFE") || mostly(1)) return {"UTF-16LE", "\n\0"sv};
  if (start.starts_with("\xFE\xFF") || mostly(0)) return {"UTF-16BE", "\0\n"sv};
  return {code_page(start), "\n"};
}

std::optional<std::string> code_page_notice(std::string_view bytes, const Encoding& encoding) {
  if (encoding.line_end.size() > 1 || !needs_code_page(bytes, encoding)) return std::nullopt;
  if (encoding.name == windows_1252) {
    return "warning: bytes that are not UTF-8 were read as Windows-1252, a guess at the code page; "
           "if names look wrong, convert the encoding with iconv";
  }
  const std::string notice = "the file is read as " + encoding.name + ", as it declares";
  return is_utf8(bytes) ? "warning: " + notice + ", though it is valid UTF-8 too" : notice;
}

std::string decode(std::string bytes, const Encoding& encoding, const std::string& file,
                   std::size_t line) {
  if (encoding.line_end.size() > 1) {
    bytes = converted(bytes, encoding.name, file, line);
  } else if (needs_code_page(bytes, encoding)) {
    bytes = encoding.name == windows_1252 ? with_windows_1252(bytes)
                                          : converted(bytes, encoding.name, file, line);
  }
  tidy(bytes);
  if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
    throw InputError(file, line + std::ranges::count(std::string_view(bytes).substr(0, zero), '\n'),
                     "a zero byte: this is not a text file");
  }
  return bytes;
}

}  // namespace congest::io
